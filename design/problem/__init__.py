"""One step's optimisation problem, written out in full and in its reduced form."""
