"""The screw library as the general engine sees it: its keys, how its tables are read, and its pictures."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..core.runs.calculation import Calculation
from ..design.entries import Entries
from ..design.subject import Subject
from .keys import KEYS
from .library import SCREW, TABLES, load_part
from .plausibility.varying import warnings_for
from .reading.duty import read_duty
from .reading.measurement import read_points
from .reading.motor_curve import read_curve


def _read(entries: Entries, tables: Mapping[str, Any]) -> None:
    for name in (name for name in TABLES if name in tables and name != "duty"):
        apart = entries.read_table(name, tables[name], KEYS, ("motor_curve",) if name == "drive" else ())
        if name == "drive" and "motor_curve" in apart:
            read_curve(entries, apart["motor_curve"])
    if "duty" in tables:
        read_duty(entries, tables["duty"])
    read_points(entries)


def _figures(topic: str, calculation: Calculation, language: str) -> Iterator[Any]:
    from . import sketch  # noqa: F401
    from .shared.figures import FIGURES

    load_part("plots")
    return filter(None, (draw(calculation, language) for draw in FIGURES.get(topic, ())))


SUBJECT = Subject(
    SCREW, TABLES, KEYS, ("duty.phase", "duty.move"), ("drive.motor_curve",), _read, _figures, warnings_for
)
