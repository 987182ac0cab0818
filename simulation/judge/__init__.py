"""Checks a run against docs/promises.md. Its numbers are the manual's, and none is the step's."""
