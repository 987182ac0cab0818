"""FAST.Farm as a plant, and the link to turbines that ROSCO controls."""
