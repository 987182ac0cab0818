"""What is worked out once, before the first step: from a farm to its config."""
