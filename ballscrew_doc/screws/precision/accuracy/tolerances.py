"""Travel tolerances in µm. The makers differ by a few µm, so each family keeps its own tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ....core.model.equations import Source
from ....core.model.tables import BandTable
from ...shared.sources import HIWIN, MISUMI, REXROTH, ROLLVIS, THK

# Each row reaches up to and including this thread length, in mm.
LENGTHS = (315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000)


@dataclass(frozen=True)
class Family:
    name: str
    classes: Sequence[str]  # finest first
    source: Source
    v_300: Mapping[str, float]
    e_p: Mapping[str, Sequence[float]] = field(default_factory=dict)
    v_u: Mapping[str, Sequence[float]] = field(default_factory=dict)
    v_2pi: Mapping[str, float] = field(default_factory=dict)
    v_2pi_source: Source | None = None

    def table(self, values: Sequence[float]) -> BandTable:
        return BandTable(self.source, LENGTHS, values, "mm", "µm")


ISO_CLASSES = Family(
    "ISO",
    ("0", "1", "3", "5", "7", "10"),
    HIWIN.at("giving ISO 3408-3", "nach ISO 3408-3"),
    v_300={"0": 3.5, "1": 6, "3": 12, "5": 23, "7": 52, "10": 210},
    e_p={
        "0": (4, 5, 6, 6, 7, 8, 9, 11),
        "1": (6, 7, 8, 9, 10, 11, 13, 15, 18, 22, 26, 32),
        "3": (12, 13, 15, 16, 18, 21, 24, 29, 35, 41, 50, 62, 76),
        "5": (23, 25, 27, 32, 36, 40, 47, 55, 65, 78, 96, 115, 140, 170),
    },
    v_u={
        "0": (3.5, 3.5, 4, 4, 5, 6, 6, 7),
        "1": (6, 6, 7, 7, 8, 9, 10, 11, 13, 15, 17, 21),
        "3": (12, 12, 13, 14, 16, 17, 19, 22, 25, 29, 34, 41, 49),
        "5": (23, 25, 26, 29, 31, 34, 39, 44, 51, 59, 69, 82, 99, 119),
    },
    v_2pi={"1": 4, "3": 6, "5": 8},
    v_2pi_source=REXROTH.at("p. 100", "S. 100"),
)
JIS_CLASSES = Family(
    "JIS",
    ("C0", "C1", "C2", "C3", "C5", "C7", "C8", "C10"),
    THK.at("giving JIS B 1192", "nach JIS B 1192"),
    v_300={"C0": 3.5, "C1": 5, "C2": 7, "C3": 8, "C5": 18, "C7": 50, "C8": 100, "C10": 210},
    e_p={
        "C0": (4, 5, 6, 6, 7, 8, 9, 11),
        "C1": (6, 7, 8, 9, 10, 11, 13, 15, 18, 22, 26, 30),
        "C2": (8, 9, 10, 11, 13, 15, 18, 21, 25, 30, 36, 44, 52, 65),
        "C3": (12, 13, 15, 16, 18, 21, 24, 29, 35, 41, 50, 60, 72, 90, 110),
        "C5": (23, 25, 27, 30, 35, 40, 46, 54, 65, 77, 93, 115, 140, 170, 210, 260),
    },
    v_u={
        "C0": (3.5, 3.5, 4, 4, 5, 6, 6, 7),
        "C1": (5, 5, 5, 6, 7, 8, 9, 10, 11, 13, 15, 18),
        "C2": (7, 7, 7, 8, 9, 10, 11, 13, 15, 18, 21, 25, 30, 36),
        "C3": (8, 10, 10, 12, 13, 15, 16, 18, 21, 24, 29, 35, 41, 50, 60),
        "C5": (18, 20, 20, 23, 25, 27, 30, 35, 40, 46, 54, 65, 77, 93, 115, 140),
    },
    v_2pi={"C0": 3, "C1": 4, "C2": 5, "C3": 6, "C5": 8},
)
# MISUMI's own cells are illegible in the consulted text; these are the values of ISO classes 7 and 10.
TRANSPORT_CLASSES = Family(
    "Ct",
    ("Ct7", "Ct10"),
    MISUMI.at("table 3, with the values of ISO classes 7 and 10", "Tabelle 3, mit den Werten der ISO-Klassen 7 und 10"),
    v_300={"Ct7": 52, "Ct10": 210},
)
ROLLVIS_CLASSES = Family(
    "Rollvis",
    ("G1", "G3", "G5", "G9"),
    ROLLVIS.at("figs. 7 and 8", "Bilder 7 und 8"),
    v_300={"G1": 6, "G3": 12, "G5": 23},
    e_p={
        "G1": (6, 7, 8, 9, 10, 11, 13, 15),
        "G3": (12, 13, 15, 16, 18, 21, 24, 29),
        "G5": (23, 25, 27, 30, 35, 40, 46, 54, 65, 77, 93),
    },
)
FAMILY_OF = {
    name: family for family in (ISO_CLASSES, JIS_CLASSES, TRANSPORT_CLASSES, ROLLVIS_CLASSES) for name in family.classes
}
