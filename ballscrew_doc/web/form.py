"""The form, from the declarations of the keys. Only what leads is listed here; a new key finds its fold by itself."""

import re
from dataclasses import dataclass, field

from markupsafe import Markup

from ..core.units.systems import showing
from ..core.words.text import Sign, Text, joined, verbatim
from ..design.schema import default_of
from ..design.values.keys import PROJECT_KEYS, Key
from ..opening import screws
from ..screws.guides.plots import guide_picture
from ..screws.sketch import mounting_icon
from .editing.fields import BETWEEN_CELLS, CASES, all_keys, cell_keys, general, key_at, units_of
from .editing.state import UNITS
from .folder import PICTURE_SUFFIXES, TABLE_SUFFIXES
from .markup import picture, plainly
from .words import TITLES, WORDS

LEADING = (
    "project.title",
    "screw.nominal_diameter",
    "screw.lead",
    "screw.root_diameter",
    "screw.ball_diameter",
    "screw.tolerance_class",
    "nut.dynamic_load_rating",
    "nut.static_load_rating",
    "nut.ball_return",
    "nut.preload",
    "mounting.ends",
    "mounting.unsupported_length",
    "requirements.life",
)
DUTY = "duty"
_WAYS = ("duty.phase", "duty.motion", "duty.move", "duty.file")
_FIRST_COLUMNS = {
    "duty.phase": ("name", "force", "speed", "share"),
    "duty.move": ("name", "travel", "payload", "dwell"),
}
_GIVES_WAY_TO = {"duty.phase.share": "duration travel"}
_PICTURED = "mounting.ends"
_WITH_COLUMNS = ("duty.file", "measurement.file")
_LONG_TEXTS = ("project.notes",)


def title_of(path: str) -> Text:
    """Of a key, of one row's key, or of a table."""
    case = re.match(rf"{CASES}\[([0-9]+)\]\.?", path)
    if case:
        named, rest = WORDS["case"](number=case[1]), path[case.end() :]
        return joined([named, TITLES.get(f"{CASES}.{rest}") or title_of(rest)], ": ") if rest else named
    plain, key = general(path), key_at(path)
    title = TITLES.get(plain) or (key.title if key else screws().tables.get(plain, verbatim(path)))
    row = re.search(r"\[([0-9]+)\]", path)
    return joined([title, joined([WORDS["row"], row[1]], " ")]) if row and plain in {*all_keys(), *TITLES} else title


@dataclass(frozen=True)
class Field:
    key: Key

    @property
    def path(self) -> str:
        return self.key.path

    @property
    def name(self) -> str:
        return self.path.rpartition(".")[2]

    @property
    def title(self) -> Text:
        return title_of(self.path)

    @property
    def sign(self) -> Sign | None:
        return Sign(self.key.symbols[0].shown) if self.key.symbols else None

    def by_system(self, language: str) -> dict[str, tuple[str, str]]:
        """The units beside it and its default, for each value of project.units."""
        found = {}
        for system in Field(all_keys()[UNITS]).options:
            with showing(system):
                cells = [", ".join(units_of(key, language)) for key in cell_keys(self.key) or [self.key]]
                units = "; ".join(dict.fromkeys(cells))
                is_curve = self.path in screws().pairs
                found[system] = (
                    ("", "; ".join(f"0 {one}" for one in cells))
                    if is_curve
                    else (units, plainly(self.default, language))
                )
        return found

    @property
    def default(self) -> object:
        choice, symbols = self.key.choice, self.key.symbols
        if self.key.parts:
            return BETWEEN_CELLS.join(part.letter for part in self.key.parts)
        if choice and isinstance(choice.default, str):
            return choice.options[choice.default]
        return symbols[0].amount(symbols[0].default) if default_of(self.key) and symbols[0].default is not None else ""

    @property
    def options(self) -> dict[str, Text]:
        return dict(self.key.choice.options) if self.key.choice else {}

    @property
    def kind(self) -> str:
        if self.path == _PICTURED:
            return "pictures"
        if self.key.parts:
            return "parts"
        if self.path in (*_LONG_TEXTS, *screws().pairs):
            return "lines"
        return "choice" if self.options and not self.key.symbols else "line"

    @property
    def gives_way_to(self) -> str:
        """The columns whose use hides this one while it is empty."""
        return _GIVES_WAY_TO.get(self.path, "")

    @property
    def takes_source(self) -> bool:
        return not self.key.is_text and not self.path.startswith("project.")

    @property
    def suffixes(self) -> str:
        """Of the files that it may name."""
        names_a_table = self.name == "file" or self.path in screws().pairs
        return ",".join(PICTURE_SUFFIXES if self.name == "logo" else TABLE_SUFFIXES if names_a_table else ())

    @property
    def has_columns(self) -> bool:
        """Whether the columns of its file can be mapped."""
        return self.path in _WITH_COLUMNS

    def picture(self, option: str) -> Markup:
        return picture(mounting_icon(option))


@dataclass
class Fold:
    path: str
    is_list: bool = False
    fields: list[Field] = field(default_factory=list)

    @property
    def title(self) -> Text:
        return title_of(self.path)

    @property
    def picture(self) -> Markup | None:
        """Of the axes in which its positions are given."""
        if self.path != "guide":
            return None
        drawing = guide_picture((100, 70), 2, (0, -25), {"S": (28, 18, 40)}, "floor", page=330)
        return picture(drawing)

    @property
    def first_columns(self) -> tuple[str, ...]:
        return _FIRST_COLUMNS.get(self.path) or tuple(column.name for column in self.fields[:4])


@dataclass(frozen=True)
class Form:
    leading: list[Field]
    duty: list[Fold]  # the ways to describe the loads
    others: list[Fold]
    checks: dict[str, Text]  # that a load case can choose from

    @property
    def of_a_case(self) -> dict[Text, dict[str, Text]]:
        """What a load case can replace, by table."""
        groups: dict[str, dict[str, Text]] = {}
        for fold in self.duty:
            paths = [fold.path] if fold.is_list else [one.path for one in fold.fields]
            groups.setdefault(DUTY, {}).update({path: title_of(path) for path in paths})
        for one in (*self.leading, *(one for fold in self.others for one in fold.fields)):
            if one.path not in PROJECT_KEYS:
                groups.setdefault(one.path.partition(".")[0], {})[one.path] = one.title
        return {title_of(table): keys for table, keys in groups.items()}


def form() -> Form:
    subject, folds = screws(), dict[str, Fold]()
    for path, key in all_keys().items():
        table = path.rpartition(".")[0]
        place = path if table == DUTY else table
        if path not in LEADING:
            folds.setdefault(place, Fold(place, place in subject.lists)).fields.append(Field(key))
    duty = [folds.pop(path) for path in list(folds) if path.startswith(f"{DUTY}.")]
    duty.sort(key=lambda fold: (*_WAYS, fold.path).index(fold.path))
    for fold in (fold for fold in duty if fold.is_list):
        fold.fields.sort(key=lambda one: one.name not in ("name", *fold.first_columns[:2]))
    for fold in (fold for fold in folds.values() if fold.path in subject.tables):
        fold.fields.sort(
            key=lambda one: (bool(one.key.parts), bool(one.key.symbols))
        )  # a choice decides which numbers matter
    others = sorted(folds.values(), key=lambda fold: fold.path == "project")
    checks = {check.id: check.title for check in subject.model.checks}
    return Form([Field(all_keys()[path]) for path in LEADING], duty, others, checks)
