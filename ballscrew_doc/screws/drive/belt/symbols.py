"""The symbols and keys of this topic."""

from ....core.formulas.symbols import NON_NEGATIVE
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...shared.chapters import DRIVE
from ..motor import symbols as motor

topic = Topic(DRIVE, builds_on=[motor.topic])
topic.table("belt", Text("Belt", "Riemen"))

d_pulley = topic.symbol(
    "d_pulley",
    "mm",
    "Diameter of the screw's pulley",
    "Durchmesser der Scheibe auf der Spindel",
    key="belt.pulley_diameter",
    shown="d_R",
    usual=(5, 1500),
)
F_belt_perm = topic.symbol(
    "F_belt_perm",
    "N",
    "Permissible effective pull of the belt",
    "Zulässige Umfangskraft des Riemens",
    key="belt.permissible_force",
    shown="F_t,perm",
    usual=(5, 2e5),
)
F_belt = topic.result(
    "F_belt", "N", "Effective pull of the belt", "Umfangskraft des Riemens", domain=NON_NEGATIVE, shown="F_t"
)
