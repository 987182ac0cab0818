"""A year on one farm: windmpc against `pi-share` in every wind and at every demand."""
