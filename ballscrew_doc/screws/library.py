"""The library for ball and roller screws, built from its topics."""

import pkgutil
from collections.abc import Collection
from importlib import import_module
from pathlib import Path

from ..core.formulas.symbols import Choice, Symbol
from ..core.model.assembly import assembled
from ..core.model.model import Model
from ..core.model.topic import Topic
from ..core.words.text import Text
from .shared import chapters, reserved

# One folder each. Results are listed in this order, so a new topic goes to the end.
TOPICS = (
    "geometry",
    "load.phases",
    "load.motion",
    "load.duty",
    "load.moves",
    "limits.preload",
    "limits.speed_and_load",
    "precision.accuracy",
    "drive.efficiency",
    "limits.life",
    "precision.measurement",
    "drive.motor",
    "drive.servo",
    "precision.contact",
    "precision.rigidity",
    "mounting.pretension",
    "mounting.bearing",
    "mounting.dynamics",
    "sliding",
    "plausibility",
    "drive.recorded_torque",
    "press",
    "guides",
    "mounting.coupling",
    "drive.belt",
)
RECORD = Path(__file__).with_name("proofs") / "record.json"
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


def _outside_the_method(given: Collection[Symbol | Choice]) -> Text:
    return _NARROWER_SCOPE if any(item.key.startswith(("bearing.", "screw.journal")) for item in given) else _SCOPE


def load_part(part: str) -> None:
    """Import each topic's files whose names end so. Claims need sympy and plots need fonts, so they come late."""
    for folder in (import_module(f"{__package__}.{name}") for name in TOPICS):
        for file in pkgutil.iter_modules(folder.__path__):
            if file.name.endswith(part):
                import_module(f"{folder.__name__}.{file.name}")


def place_of(module: str) -> tuple[int, str]:
    """Orders what files register by their topics. The order of import differs between the command and the web page."""
    folder = module.removeprefix(f"{__package__}.").rpartition(".")[0]
    return TOPICS.index(folder) if folder in TOPICS else -1, module


def _topics() -> list[Topic]:
    load_part("equations")
    load_part("warnings")
    return [import_module(f"{__package__}.{name}.symbols").topic for name in TOPICS]


def build_library() -> Model:
    names, checks = (frozenset(words.split()) for words in (reserved.SYMBOLS, reserved.CHECKS))
    return assembled(_topics(), Model(scope=_outside_the_method, record=RECORD, reserved=names, reserved_checks=checks))


def library_tables() -> dict[str, Text]:
    return chapters.TABLES | {name: title for topic in _topics() for name, title in topic.tables.items()}


SCREW, TABLES = build_library(), library_tables()
