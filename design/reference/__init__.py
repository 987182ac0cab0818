"""The step in Python. Each module has its twin of the same name in `runtime/step/`."""
