"""What `windmpc export` writes: the C package with its ports and self-test, and the FMU."""
