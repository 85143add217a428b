"""The model that the topic files fill. A chapter uses results of earlier chapters only."""

from pathlib import Path

from ...core.model.model import Model
from ...core.words.text import Text
from . import reserved

RECORD = Path(__file__).parents[1] / "proofs" / "record.json"
SCREW = Model(
    record=RECORD, reserved=frozenset(reserved.SYMBOLS.split()), reserved_checks=frozenset(reserved.CHECKS.split())
)

TABLES = {
    "screw": Text("Screw", "Spindel"),
    "nut": Text("Nut", "Mutter"),
    "mounting": Text("Mounting", "Einbau"),
    "bearing": Text("Fixed bearing", "Festlager"),
    "duty": Text("Motion", "Bewegung"),
    "drive": Text("Drive", "Antrieb"),
    "factors": Text("Factors", "Faktoren"),
    "method": Text("Method", "Verfahren"),
    "requirements": Text("Requirements", "Anforderungen"),
    "measurement": Text("Measurement", "Messung"),
}
_SCOPE = Text(
    "Outside the method: radial loads, shocks, lubrication, the strength of bearings and shaft ends, and the drag of "
    "bearings and seals.",
    "Außerhalb des Verfahrens: Radiallasten, Stöße, Schmierung, die Tragfähigkeit von Lagern und Spindelenden sowie "
    "die Reibung von Lagern und Dichtungen.",
)
_NARROWER_SCOPE = Text(
    "Outside the method: radial loads, shocks, lubrication, notches, and of bearings and shaft ends all that no "
    "step shows.",
    "Außerhalb des Verfahrens: Radiallasten, Stöße, Schmierung, Kerben und an Lagern und Spindelenden alles, was kein "
    "Schritt zeigt.",
)
SCREW.scope = lambda given: (
    _NARROWER_SCOPE if any(item.key.startswith(("bearing.", "screw.journal")) for item in given) else _SCOPE
)

GEOMETRY = SCREW.topic("geometry", "Geometry", "Geometrie")
DUTY = SCREW.topic("duty", "Duty cycle", "Lastkollektiv")
PRELOAD = SCREW.topic("preload", "Preload", "Vorspannung")
LIFE = SCREW.topic("life", "Life", "Lebensdauer")
LIMITS = SCREW.topic("limits", "Speed and load limits", "Drehzahl- und Belastungsgrenzen")
BEARING = SCREW.topic("bearing", "Fixed bearing", "Festlager")
DRIVE = SCREW.topic("drive", "Drive", "Antrieb")
SLIDING = SCREW.topic("sliding", "Flanks of the nut", "Flanken der Mutter")
ACCURACY = SCREW.topic("accuracy", "Accuracy", "Genauigkeit")
MEASUREMENT = SCREW.topic("measurement", "Lead measurement", "Steigungsmessung")
RIGIDITY = SCREW.topic("rigidity", "Static axial rigidity", "Statische axiale Steifigkeit")
DYNAMICS = SCREW.topic("dynamics", "Lost motion, vibration and shaft", "Umkehrspanne, Schwingung und Spindelschaft")
