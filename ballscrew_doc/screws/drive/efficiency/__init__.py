"""Efficiency, torque and power at the screw."""
