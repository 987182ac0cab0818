"""Nonlinear plant, wind, wakes, baseline dispatchers and metrics."""
