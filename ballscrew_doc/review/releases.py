"""The versions that were released, and what each corrected. An audit trusts no other version, and excuses no more."""

import re
from dataclasses import dataclass
from itertools import product

from ..core.message import Message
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
            Message("the motor torque of a motion", "das Motormoment einer Bewegung"),
            keys=("duty.motion.*",),
            moves=("M_peak", "M_rms", "P_peak"),
            equations=("motion-torque",),
        ),
        Correction(
            Message(
                "the motor's peak torque for listed phases, where an inertia now needs drive.acceleration_time",
                "das Spitzenmoment des Motors bei aufgelisteten Phasen, bei denen eine Trägheit jetzt "
                "drive.acceleration_time braucht",
            ),
            keys=("drive.motor_inertia", "drive.screw_inertia"),
            stops=("motor_peak_torque",),
        ),
        Correction(
            Message("back-driving with a given efficiency", "das Rücktreiben bei gegebenem Wirkungsgrad"),
            keys=("drive.efficiency",),
            moves=("eta_back", "M_e"),
        ),
        *(
            Correction(
                Message(
                    "{key}, which is taken as 1 where it would raise a limit",
                    "{key}, das als 1 gilt, wo es eine Grenze anheben würde",
                    key=key,
                ),
                condition=unsafe,
                moves=(limit,),
            )
            for key, unsafe, limit in (
                ("factors.critical_speed", "S_n > 1", "n_perm_critical"),
                ("factors.buckling", "S_K < 1", "F_perm_buckling"),
                ("factors.static", "f_s < 1", "F_perm_static"),
            )
        ),
        Correction(
            Message(
                "the reading of a duty table: its curves, its totals and the last row of a trace",
                "das Lesen einer Lasttabelle: ihre Kurven, ihre Summenzeilen und die letzte Zeile eines Messschriebs",
            ),
            keys=("duty.file",),
            moves=("duty.phase.*",),
        ),
        Correction(
            Message(
                "the reading of a lead measurement, of which every run counts",
                "das Lesen einer Steigungsmessung, von der jeder Lauf zählt",
            ),
            keys=("measurement.file",),
            moves=("measurement.file",),
            stops=("lead_measurement",),
        ),
        Correction(
            Message(
                "temperatures in °C and °F, which can be points on their scale",
                "Temperaturen in °C und °F, die Punkte auf ihrer Skala sein können",
            ),
            keys=_OWN,
            words=_SCALES,
            moves=_OWN,
        ),
        Correction(
            Message("the 2π between revolutions and radians", "das 2π zwischen Umdrehungen und Radiant"),
            keys=_OWN,
            words=_TURNING,
            moves=_OWN,
        ),
        Correction(
            Message(
                "the names of units, which are read by their letter case",
                "die Namen von Einheiten, bei denen die Groß- und Kleinschreibung zählt",
            ),
            words=r"(?<![A-Za-z_])(?:[HS]|M(?:A|L|l|Nm|S|m|rad|s)|PA|Ps|TF|fT|[mnpuµμ]S|ns|pA|ps|[Rr]eV)(?![A-Za-z_])",
            moves=_OWN,
            rereads=True,
        ),
        Correction(
            Message(
                "the verdict, as a key that belongs to a safety check now asks for that check",
                "das Ergebnis, da ein Schlüssel eines Sicherheitsnachweises diesen jetzt fordert",
            ),
            verdicts=(("pass", "incomplete"), ("unchecked", "incomplete")),
        ),
        Correction(
            Message(
                "the verdict, for which a design's claims now count",
                "das Ergebnis, für das jetzt die Aussagen eines Entwurfs zählen",
            ),
            keys=("claim.*",),
            verdicts=(
                *product(("pass", "incomplete", "unchecked"), ("fail",)),
                *product(("pass", "unchecked"), ("incomplete",)),
                ("unchecked", "pass"),
            ),
        ),
    ),
    "1.2.0": (
        Correction(
            Message(
                "shares of a temperature, fits and rules of thumb",
                "Anteile einer Temperatur, Passungen und Faustformeln",
            ),
            keys=_OWN,
            words=_SCALES,
            moves=_OWN,
        ),
        Correction(
            Message(
                "a rate times an angle, and the unit of a check with 2π",
                "eine Rate mal einem Winkel und die Einheit eines Nachweises mit 2π",
            ),
            keys=_OWN,
            words=_TURNING,
            moves=_OWN,
        ),
        Correction(
            Message("the units mVA, Mbar and W/mK", "die Einheiten mVA, Mbar und W/mK"),
            words=r"mVA|Mbar|/ ?mK",
            moves=_OWN,
            rereads=True,
        ),
        Correction(
            Message(
                "the reading of a workbook whose cells are shown in thousands",
                "das Lesen einer Arbeitsmappe, deren Zellen in Tausend angezeigt werden",
            ),
            words=r"(?i)\.xls[xm]",
            moves=("duty.phase.*", "measurement.file", "table:*"),
        ),
        Correction(
            Message(
                "the verdict, as a temperature below absolute zero refutes no claim",
                "das Ergebnis, da eine Temperatur unter dem absoluten Nullpunkt keine Aussage widerlegt",
            ),
            keys=("claim.*",),
            words=_SCALES,
            moves=("check.claim.*",),
            verdicts=(("fail", "pass"), ("fail", "unchecked"), ("fail", "incomplete")),
        ),
    ),
    "1.3.0": (
        Correction(
            Message(
                "a recorded travel with jitter, which is a curve",
                "einen aufgezeichneten Weg mit Rauschen, der eine Kurve ist",
            ),
            keys=("duty.file",),
            condition="count(F_from_i == F_from_i) >= 20",
            moves=("duty.phase.*",),
        ),
        Correction(
            Message(
                "a speed in ms⁻¹, which is one in metres a second",
                "eine Geschwindigkeit in ms⁻¹, die in Metern je Sekunde gilt",
            ),
            words=r"ms\^?[-−⁻][1¹]",
            moves=("duty.*",),
            rereads=True,
        ),
        Correction(
            Message(
                "the reading of a workbook's raised digits", "das Lesen hochgestellter Ziffern in einer Arbeitsmappe"
            ),
            words=r"(?i)\.xls[xm]",
            moves=("duty.phase.*", "measurement.file", "drive.motor_curve", "table:*"),
        ),
    ),
    "1.4.0": (
        Correction(
            Message(
                "the search for a counter-example, which now also uses z3 and intervals",
                "die Suche nach einem Gegenbeispiel, die jetzt auch z3 und Intervalle verwendet",
            ),
            undecided=True,
            moves=("check.claim.*",),
            verdicts=tuple(product(("pass", "incomplete", "unchecked"), ("fail",))),
        ),
        Correction(
            Message(
                "the force of a sliding screw from a torque, which takes the friction of thread and collar",
                "die Kraft einer Gleitspindel aus einem Moment, die jetzt die Reibung in Gewinde und Bund "
                "berücksichtigt",
            ),
            keys=("screw.friction_coefficient", "drive.efficiency", "drive.friction_angle", "screw.type"),
            words=r"(?i)slid|gleit|trapez|acme|lead.?screw|power.?screw",
            condition="count(M_drive_i == M_drive_i) > 0",
            moves=("F_i",),
            equations=("force-from-torque", "force-from-torque-losses"),
            stops=("static_load", "buckling", "tension", "flank_pressure", "pv", "brake", "journal"),
        ),
        Correction(
            Message(
                "the lowering torque, which takes the force that is lowered",
                "das Senkmoment, das jetzt die gesenkte Kraft verwendet",
            ),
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
