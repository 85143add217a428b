"""The symbols of this topic. Its key is among the limits, whose checks it changes."""

from ....core.formulas.symbols import NON_NEGATIVE, REAL
from ...shared.chapters import LIMITS as topic

F_warm = topic.symbol(
    "F_warm", "N", "Force that would undo the warming", "Kraft, die die Erwärmung aufhöbe", domain=REAL, shown="F_th"
)
F_squeeze = topic.symbol(
    "F_squeeze", "N", "Compression when warm", "Druckkraft im warmen Zustand", domain=NON_NEGATIVE, shown="F_D"
)
F_locked = topic.symbol(
    "F_locked",
    "N",
    "Largest force between the bearings",
    "Größte Kraft zwischen den Lagern",
    domain=NON_NEGATIVE,
    shown="F_0",
)
