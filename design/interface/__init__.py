"""The registry: the step's config, inputs, outputs, diagnostics, state and stage."""
