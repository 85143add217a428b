"""A duty that gives the motor's torque in place of the force, as a drive records it."""
