"""From ten-minute SCADA to a calibration. docs/commissioning.md has the method."""
