"""The torque at the motor."""
