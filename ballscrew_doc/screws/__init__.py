"""The library for ball and roller screws: one folder a topic. Importing this package declares them all."""

from importlib import import_module
from importlib.util import find_spec

from .library import SCREW

# A topic's formulas may name the symbols of those before it.
TOPICS = (
    "geometry", "phases", "motion", "duty", "moves", "preload", "limits", "accuracy", "drive", "life", "measurement",
    "motor", "servo", "contact", "rigidity", "pretension", "bearing", "dynamics", "sliding",
)  # fmt: skip


def load(part: str) -> None:
    """Import this file of each topic that has one. Claims need sympy and plots need fonts, so they wait until asked."""
    for name in (f"{__name__}.{topic}.{part}" for topic in TOPICS):
        if find_spec(name):
            import_module(name)


load("equations")
load("doubts")
import_module(f"{__name__}.plausibility")
import_module(f"{__name__}.drive.torque_duty")

__all__ = ["SCREW"]
