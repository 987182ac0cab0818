"""Farm description, turbine and wind models, the optimisation problems and the reference."""
