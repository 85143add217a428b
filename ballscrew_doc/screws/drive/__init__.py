"""What turns the screw: its efficiency, the motor, and the servo or stepper around that."""
