"""Solver comparisons and the studies behind the published figures."""
