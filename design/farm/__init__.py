"""The farm file: its tables, loading it, and the `Farm` that results."""
