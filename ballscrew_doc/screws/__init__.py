"""The equation library for ball and roller screws: one file a topic. Importing a topic declares it."""

from . import accuracy, drive, life, limits, measurement, motor, plausibility, rigidity, torque_duty  # noqa: F401
from .library import SCREW

__all__ = ["SCREW"]
