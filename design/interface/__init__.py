"""The step's inputs, outputs, config and tuning constants, each described once."""
