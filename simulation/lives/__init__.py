"""Seeded lives of a farm, as farm files, and how one that breaks a promise is made short."""
