"""Turn a design into a C package, and compile it."""
