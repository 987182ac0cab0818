"""The C controller, called from Python."""
