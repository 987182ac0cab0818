"""Hardware-in-the-loop harness: targets, transports and comparison with the reference."""
