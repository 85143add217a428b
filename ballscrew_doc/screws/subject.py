"""The screw library as the general engine sees it: its keys, how its tables are read, and its pictures."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..core.runs.calculation import Calculation
from ..design.entries import Entries
from ..design.subject import Subject
from ..design.values.keys import TABLE_FIELDS
from .description import MINOR_DEFAULTS, described
from .drive.servo.symbols import M_c, n_c
from .keys import KEYS
from .library import SCREW, TABLES, load_part, place_of
from .plausibility.varying import warnings_for
from .press.symbols import F_w, x_w
from .reading.duty import read_duty
from .reading.measurement import read_points
from .reading.motor_curve import read_curve

_READ_APART = {"drive": ("motor_curve",), "measurement": tuple(TABLE_FIELDS)}
_DUTIES = (("file", *TABLE_FIELDS), ("phase",), ("motion", "move"))
_RAMPS = (("acceleration", "deceleration"), ("acceleration_time", "deceleration_time"))
_REPLACES = {
    **{
        f"duty.{name}": [f"duty.{one}" for other in _DUTIES if other != kind for one in other]
        for kind in _DUTIES
        for name in kind
    },
    **{f"duty.motion.{a}": [f"duty.motion.{b}"] for way in (_RAMPS, _RAMPS[::-1]) for a, b in zip(*way, strict=True)},
    "duty.motion.dwell": ["duty.motion.cycle_time"],
    "duty.motion.cycle_time": ["duty.motion.dwell"],
}
_REPLACES["duty.move"] += [
    f"duty.motion.{name}" for name in ("stroke", "cycle_time", "dwell", "process_force", "process_force_on")
]


def _read(entries: Entries, tables: Mapping[str, Any]) -> None:
    fields = {
        name: entries.read_table(name, tables[name], KEYS, _READ_APART.get(name, ()))
        for name in TABLES
        if name in tables and name != "duty"
    }
    if "motor_curve" in fields.get("drive", ()):
        read_curve(entries, fields["drive"]["motor_curve"])
    if "duty" in tables:
        read_duty(entries, tables["duty"])
    read_points(entries, fields.get("measurement", {}))


def _figures(topic: str, calculation: Calculation, language: str) -> Iterator[Any]:
    from . import sketch  # noqa: F401
    from .shared.figures import FIGURES

    load_part("plots")
    in_order = sorted(FIGURES.get(topic, ()), key=lambda draw: place_of(draw.__module__))
    return filter(None, (draw(calculation, language) for draw in in_order))


SUBJECT = Subject(
    SCREW,
    TABLES,
    KEYS,
    lists=("duty.phase", "duty.move"),
    pairs={"drive.motor_curve": (n_c, M_c), "duty.move.force_curve": (x_w, F_w)},
    read=_read,
    figures=_figures,
    replaces=_REPLACES,
    described=described,
    minor_defaults=MINOR_DEFAULTS,
    warnings_for=warnings_for,
)
