"""The versions that were released, and what each corrected. An audit trusts no other version, and excuses no more."""

import re
from dataclasses import dataclass
from itertools import product

from ..version import __version__


@dataclass(frozen=True)
class Correction:
    """It touches a design that meets all of `keys`, `words` and `condition`. Patterns are as for file names."""

    what: str
    keys: tuple[str, ...] = ()  # the design has one of these
    words: str = ""  # a regular expression that is found in the design file
    condition: str = ""  # holds for its inputs; a comparison with an empty cell is false
    undecided: bool = False  # the dossier left a claim undecided
    # What it moves: a symbol's name or key, or "check." and the id of an own check. All that follows may move too.
    moves: tuple[str, ...] = ()
    rereads: bool = False  # it also moves each input that is now read as another value
    stops: tuple[str, ...] = ()  # the checks that it can keep from running
    equations: tuple[str, ...] = ()  # the ids that the earlier release had
    verdicts: tuple[tuple[str, str], ...] = ()  # before and after, where no check has moved


# An angle, a count of turns, a rate, or one of the built-in speeds.
_TURNING = (
    r"(?i)(?<![a-z])(?:m?rad|deg|grad|rev|turn|umdr|[ru]pm|rps|k?hz|hertz|(?:u|r|tr)/)|[\d/] ?(?:u|r|tr)\b"
    r"|[°º˚](?! ?[CF])|/ ?(?:min|s)\b|(?:min|s)\W+[1¹]|\bn_"
)
_SCALES = r"(?i)[°º] ?[CF]|deg[CF]|[℃℉]"
_OWN = ("step.*", "check.*")
RELEASED = ("1.0.0", "1.1.0", "1.2.0", "1.3.0", "1.4.0")  # oldest first

# By the version that made them, oldest first.
CORRECTIONS = {
    "1.1.0": (
        Correction(
            "the motor torque of a motion",
            keys=("duty.motion.*",),
            moves=("M_peak", "M_rms", "P_peak"),
            equations=("motion-torque",),
        ),
        Correction(
            "the motor's peak torque for listed phases, where an inertia now needs drive.acceleration_time",
            keys=("drive.motor_inertia", "drive.screw_inertia"),
            stops=("motor_peak_torque",),
        ),
        Correction("back-driving with a given efficiency", keys=("drive.efficiency",), moves=("eta_back", "M_e")),
        *(
            Correction(f"{key}, which is taken as 1 where it would raise a limit", condition=unsafe, moves=(limit,))
            for key, unsafe, limit in (
                ("factors.critical_speed", "S_n > 1", "n_perm_critical"),
                ("factors.buckling", "S_K < 1", "F_perm_buckling"),
                ("factors.static", "f_s < 1", "F_perm_static"),
            )
        ),
        Correction(
            "the reading of a duty table: its curves, its totals and the last row of a trace",
            keys=("duty.file",),
            moves=("duty.phase.*",),
        ),
        Correction(
            "the reading of a lead measurement, of which every run counts",
            keys=("measurement.file",),
            moves=("measurement.file",),
            stops=("lead_measurement",),
        ),
        Correction(
            "temperatures in °C and °F, which can be points on their scale",
            keys=_OWN,
            words=_SCALES,
            moves=_OWN,
        ),
        Correction(
            "the 2π between revolutions and radians",
            keys=_OWN,
            words=_TURNING,
            moves=_OWN,
        ),
        Correction(
            "the names of units, which are read by their letter case",
            words=r"(?<![A-Za-z_])(?:[HS]|M(?:A|L|l|Nm|S|m|rad|s)|PA|Ps|TF|fT|[mnpuµμ]S|ns|pA|ps|[Rr]eV)(?![A-Za-z_])",
            moves=_OWN,
            rereads=True,
        ),
        Correction(
            "the verdict, as a key that belongs to a safety check now asks for that check",
            verdicts=(("pass", "incomplete"), ("unchecked", "incomplete")),
        ),
        Correction(
            "the verdict, for which a design's claims now count",
            keys=("claim.*",),
            verdicts=(
                *product(("pass", "incomplete", "unchecked"), ("fail",)),
                *product(("pass", "unchecked"), ("incomplete",)),
                ("unchecked", "pass"),
            ),
        ),
    ),
    "1.2.0": (
        Correction("shares of a temperature, fits and rules of thumb", keys=_OWN, words=_SCALES, moves=_OWN),
        Correction("a rate times an angle, and the unit of a check with 2π", keys=_OWN, words=_TURNING, moves=_OWN),
        Correction("the units mVA, Mbar and W/mK", words=r"mVA|Mbar|/ ?mK", moves=_OWN, rereads=True),
        Correction(
            "the reading of a workbook whose cells are shown in thousands",
            words=r"(?i)\.xls[xm]",
            moves=("duty.phase.*", "measurement.file", "table:*"),
        ),
        Correction(
            "the verdict, as a temperature below absolute zero refutes no claim",
            keys=("claim.*",),
            words=_SCALES,
            moves=("check.claim.*",),
            verdicts=(("fail", "pass"), ("fail", "unchecked"), ("fail", "incomplete")),
        ),
    ),
    "1.3.0": (
        Correction(
            "a recorded travel with jitter, which is a curve",
            keys=("duty.file",),
            condition="count(F_from_i == F_from_i) >= 20",
            moves=("duty.phase.*",),
        ),
        Correction(
            "a speed in ms⁻¹, which is one in metres a second",
            words=r"ms\^?[-−⁻][1¹]",
            moves=("duty.*",),
            rereads=True,
        ),
        Correction(
            "the reading of a workbook's raised digits",
            words=r"(?i)\.xls[xm]",
            moves=("duty.phase.*", "measurement.file", "drive.motor_curve", "table:*"),
        ),
    ),
    "1.4.0": (
        Correction(
            "the search for a counter-example, which now also uses z3 and intervals",
            undecided=True,
            moves=("check.claim.*",),
            verdicts=tuple(product(("pass", "incomplete", "unchecked"), ("fail",))),
        ),
        Correction(
            "the force of a sliding screw from a torque, which takes the friction of thread and collar",
            keys=("screw.friction_coefficient", "drive.efficiency", "drive.friction_angle", "screw.type"),
            words=r"(?i)slid|gleit|trapez|acme|lead.?screw|power.?screw",
            condition="count(M_drive_i == M_drive_i) > 0",
            moves=("F_i",),
            equations=("force-from-torque", "force-from-torque-losses"),
            stops=("static_load", "buckling", "tension", "flank_pressure", "pv", "brake", "journal"),
        ),
        Correction(
            "the lowering torque, which takes the force that is lowered",
            keys=("screw.type", "bearing.collar_diameter"),
            moves=("M_lower",),
            equations=("lowering-torque",),
        ),
    ),
}


def _number(version: str) -> tuple[int, ...]:
    return tuple(map(int, version.split(".")))


def is_later(version: str) -> bool:
    number = re.match(r"[0-9]{1,6}(?:\.[0-9]{1,6}){2}", version)
    return bool(number and _number(number[0]) > _number(__version__))


def corrections_since(released: str) -> list[tuple[str, Correction]]:
    return [
        (version, one) for version, made in CORRECTIONS.items() if _number(version) > _number(released) for one in made
    ]
