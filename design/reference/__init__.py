"""What the C is checked against: paper mode's whole step, and Clarabel's answer to any stage."""
