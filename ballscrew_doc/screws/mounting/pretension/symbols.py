"""The symbols of this topic. Its key is among the limits, whose checks it changes."""

from ....core.formulas.symbols import NON_NEGATIVE, REAL
from ....core.model.topic import Topic
from ...precision.rigidity import symbols as rigidity
from ...shared.chapters import LIMITS

topic = Topic(LIMITS, builds_on=[rigidity.topic])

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
