"""The coupling on the motor's shaft: its torque, and what its twist does to the natural frequency."""
