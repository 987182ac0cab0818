"""Physics and statistics. Nothing here reads a file or knows of a farm file."""
