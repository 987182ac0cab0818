"""From a logged record to a model."""
