"""The library for ball and roller screws: one folder a topic. Importing this package declares them all."""

from importlib import import_module
from importlib.util import find_spec

from .shared.chapters import SCREW

# A topic's formulas may name the symbols of those before it.
TOPICS = (
    "geometry", "load.phases", "load.motion", "load.duty", "load.moves", "limits.preload", "limits.speed_and_load",
    "precision.accuracy", "drive.efficiency", "limits.life", "precision.measurement", "drive.motor", "drive.servo",
    "precision.contact", "precision.rigidity", "mounting.pretension", "mounting.bearing", "mounting.dynamics",
    "sliding", "plausibility", "drive.recorded_torque",
)  # fmt: skip


def load_part(part: str) -> None:
    """Import this file of each topic that has one. Claims need sympy and plots need fonts, so they wait until asked."""
    for name in (f"{__name__}.{topic}.{part}" for topic in TOPICS):
        if find_spec(name):
            import_module(name)


load_part("equations")
for _part in ("phase_warnings", "motor_warnings", "warnings", "value_warnings"):
    load_part(_part)

__all__ = ["SCREW"]
