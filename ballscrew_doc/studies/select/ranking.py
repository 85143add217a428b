"""Choosing from a catalogue, after MISUMI: each row is put into the design and checked; those that pass are ranked."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import compress

import numpy as np

from ...core.errors import BallscrewError, did_you_mean, quoted
from ...core.formulas.rounding import compare
from ...core.formulas.symbols import Choice, Symbol, Value
from ...core.message import Message
from ...core.model.checks import IN_PART
from ...core.model.ranges import Place
from ...core.runs.batch import IMPOSSIBLE, Batch, texts
from ...core.words.text import Amount, Text, joined, verbatim
from ...core.words.warnings import WarningText, warning
from ...design.design import Design
from ...design.tables.account import listed
from ...design.values.spelling import folded
from ...screws.drive.motor.symbols import J_motor, M_motor_peak, M_motor_rated
from ...screws.drive.servo.symbols import CURVE_KEY
from ...screws.geometry.symbols import D_pw, D_w, d_0, d_2, l_shaft
from ...screws.limits.preload.symbols import C
from ...screws.limits.speed_and_load.symbols import C_0, l_s
from ...screws.precision.accuracy.symbols import l_u
from .catalogue import OF_THE_MOTOR, Catalogue

# These describe one size of screw. Where the catalogue has no column for one, the design's value would be a guess.
_BOUND_TO_SIZE = (
    *(f"screw.{name}_diameter" for name in ("nominal", "outer", "pitch", "root", "ball", "flank")),
    "screw.pitch",
    "screw.starts",
    *(f"nut.{name}" for name in ("dynamic_load_rating", "static_load_rating", "outer_diameter", "length")),
    *(f"nut.{name}" for name in ("loaded_turns", "unloaded_balls", "rigidity", "axial_play")),
    "drive.screw_inertia",
)
# A series often shares these, so every row inherits them; but another maker's screws may differ.
_OF_A_SERIES = (
    *("screw.lead", "screw.tolerance_class", "nut.rating_basis", "nut.speed_factor", "nut.ball_return"),
    *("screw.friction_coefficient", "nut.permissible_pressure", "nut.permissible_pv"),
)
_BUILT_INTO_A_MOTOR = ("drive.brake_torque", "drive.counts_per_revolution")
_SPEED_LIMITS = {"nut.speed_factor", "nut.ball_return"}
# What a key of the design's own motor asks of any other. A catalogue has no curves, so two figures stand for one.
_ASKED_OF_A_MOTOR = {
    "drive.motor_peak_torque": ("motor_peak_torque",),
    "drive.motor_rated_torque": ("motor_rated_torque",),
    "drive.motor_max_speed": ("motor_speed",),
    CURVE_KEY: ("motor_peak_torque", "motor_speed"),
}
_FROM_THE_DESIGN = warning(
    "catalogue-lacks-column",
    "The catalogue has no column for {keys}; the design's values are used for every row.",
    "Der Katalog hat keine Spalte für {keys}; für alle Zeilen gelten die Werte des Entwurfs.",
    "The catalogue has no column for a value, so the rows take it from the design or do without it.",
)
_ONE_SIZE = warning(
    "catalogue-lacks-column",
    "The catalogue has no column for {keys}; the design's values are used only for rows of its own diameter.",
    "Der Katalog hat keine Spalte für {keys}; die Werte des Entwurfs gelten nur für Zeilen seines Durchmessers.",
)
_BASIS_OF_POUNDS = warning(
    "catalogue-rating-basis",
    "The ratings are taken for 10⁶ revolutions, but those in pounds often hold for 10⁶ inches. Give nut.rating_basis.",
    "Die Tragzahlen gelten hier für 10⁶ Umdrehungen, solche in Pfund aber oft für 10⁶ Zoll. nut.rating_basis angeben.",
    "Ratings in pounds often hold for a million inches of travel.",
)
_OWN_ROOT = warning(
    "catalogue-lacks-column",
    "The root diameter is the design's only for rows with its balls; the others get theirs from their own.",
    "Der Kerndurchmesser des Entwurfs gilt nur für Zeilen mit seinen Kugeln; sonst folgt er aus deren Kugeln.",
)
_PITCH_IS_NO_LEAD = warning(
    "catalogue-lacks-column",
    "The catalogue has a pitch but no lead. If that is the travel in one turn, name the column “lead”.",
    "Der Katalog nennt eine Teilung, aber keine Steigung. Ist das der Weg je Umdrehung, die Spalte „Steigung“ nennen.",
)
_OTHER_MOTOR = warning(
    "catalogue-lacks-column",
    "The catalogue has no column for {keys}; the design's values belong to another motor, and are left out.",
    "Der Katalog hat keine Spalte für {keys}; die Werte des Entwurfs gehören zu einem anderen Motor und entfallen.",
)
_OTHER_PART = warning(
    "catalogue-lacks-column",
    "The catalogue has no column for {keys}; the design's values belong to another part, and are left out.",
    "Der Katalog hat keine Spalte für {keys}; die Werte des Entwurfs gehören zu einem anderen Teil und entfallen.",
)
_NO_CURVE_FACTOR = warning(
    "catalogue-lacks-column",
    "Without a curve, the peak torque is checked with no margin: factors.motor_curve does not apply.",
    "Ohne Kennlinie wird das Spitzenmoment ohne Reserve geprüft: factors.motor_curve gilt dafür nicht.",
)
_NO_INERTIA = warning(
    "catalogue-cell-empty",
    "Motors with no inertia in the catalogue: {count}. Their torque leaves out their own rotor, so they rank last.",
    "Motoren ohne Trägheitsmoment im Katalog: {count}. Ihr Moment enthält den Läufer nicht; sie stehen daher hinten.",
    "An empty cell means that the value is not known, and not that it is the one above.",
)
_EMPTY = warning(
    "catalogue-cell-empty",
    "These pass with an empty cell for {key}, so with a default or unchecked: {rows}. If the value above is meant, "
    "fill it in.",
    "Diese bestehen mit leerer Zelle für {key}, also mit einer Vorgabe oder ungeprüft: {rows}. Ist der Wert darüber "
    "gemeint, ihn eintragen.",
)
_NO_LENGTH = warning(
    "catalogue-lengths-not-checked",
    "The design gives no length, so the catalogue's least and greatest lengths are not checked.",
    "Der Entwurf nennt keine Länge; die kleinsten und größten Längen des Katalogs sind nicht geprüft.",
    "The catalogue limits the length of its screws, but the design gives none.",
)
_NO_FIGURES = warning(
    "catalogue-lacks-column",
    "The catalogue gives no check its figure, so its rows are not ranked. It has no column for {keys}; if it has "
    "one under another header, name it with --column.",
    "Der Katalog liefert keinem Nachweis seinen Wert; seine Zeilen sind daher nicht gereiht. Ihm fehlt eine Spalte "
    "für {keys}; steht sie unter anderem Namen, diesen mit --column nennen.",
)
_IN_CASES = Text("failing load cases: {names}", "nicht erfüllte Lastfälle: {names}")
_FAILS = Text("fails: {titles}", "nicht erfüllt: {titles}")
_UNCHECKED = Text("{title} cannot be checked: {why}", "{title} ist nicht prüfbar: {why}")
_IN_PART = Text("{governing}; passed in part, without: {titles}", "{governing}; teilweise erfüllt, ohne: {titles}")
_NOTHING = Text("no check could run", "kein Nachweis war möglich")
_LENGTH = Text("not made in the length of {length}", "nicht in der Länge {length} lieferbar")


@dataclass(frozen=True)
class Selection:
    design: Design
    catalogue: Catalogue
    batch: Batch
    dropped: tuple[str, ...]  # the design's keys that rows of another size do not inherit
    other_size: Value
    lengths: Value
    verdicts: Value
    wrong_length: Value
    notices: list[WarningText]
    rank_by: str | None
    descending: bool
    foreign: tuple[str, ...]  # the keys of the design's own motor or other part, which no row inherits

    @cached_property
    def governing(self) -> tuple[Value, Value]:
        return self.batch.governing()

    @cached_property
    def is_ranked(self) -> bool:
        """Not so for motors of which no check can judge any, whatever the checks of the screw say."""
        if part := self.catalogue.part:
            return any(one.key in self.catalogue.keys for one in part.figures)
        if self.catalogue.lists_motors and set(self.catalogue.keys) <= {J_motor.key}:
            return "inertia_ratio" in self.batch.statuses
        has_all_figures = {C.key, C_0.key, d_0.key} <= set(self.catalogue.keys)
        return self.catalogue.lists_motors or has_all_figures or bool((self.batch.verdicts != "unchecked").any())

    @cached_property
    def order(self) -> list[int]:
        """Those that pass, best first; then the others, nearest to passing first."""
        if not self.is_ranked:
            return []
        values, missing = self.catalogue.values, np.full(self.batch.count, np.nan)
        size = [
            self.catalogue.extras.get("price", missing),
            values.get(C, missing),
            values.get(d_0, values.get(D_pw, missing)),
        ]
        if self.catalogue.lists_motors:
            size[1:] = values.get(M_motor_peak, missing), values.get(M_motor_rated, missing)
        if part := self.catalogue.part:
            size[1:] = part.size({item: self._as_calculated(item) for item in part.items})
        chosen = [] if self.rank_by is None else [self._column(self.rank_by) * (-1 if self.descending else 1)]
        if self.descending and not chosen:
            size = [-column for column in size]
        passes = self.verdicts == "pass"
        distance = np.where(passes, 0.0, np.nan_to_num(self.governing[1], nan=np.inf))
        kind = np.select([passes, self.verdicts == IMPOSSIBLE, self.verdicts != self.batch.verdicts], [0, 3, 2], 1)
        # A screw that passes for want of data must not win over one that was checked.
        unchecked = sum((statuses == "skipped" for statuses in self.batch.statuses.values()), np.zeros(len(passes)))
        unchecked = unchecked + np.isnan(values.get(J_motor, np.zeros(len(passes))))
        return np.lexsort([*size, *chosen, unchecked, passes & ~self.batch.complete, distance, kind]).tolist()

    def _as_calculated(self, item: Symbol | Choice) -> Value:
        """The catalogue's column, or else what each row inherits."""
        if item in self.catalogue.values:
            return self.catalogue.values[item]
        inherits = item in self.design.given and item.key not in self.foreign
        nothing = "" if isinstance(item, Choice) else np.nan
        return np.full(self.batch.count, self.design.given[item].value if inherits else nothing)

    def standing(self, row: int) -> str:
        return IN_PART if self.verdicts[row] == "pass" and not self.batch.complete[row] else self.verdicts[row]

    def lacking(self, row: int) -> list[str]:
        return self.batch.lacking[row].split(", ") if self.batch.lacking[row] else []

    @property
    def passing(self) -> list[int]:
        return self.order[: int((self.verdicts == "pass").sum())]

    def _column(self, name: str) -> Value:
        columns = {item.key: column for item, column in self.catalogue.values.items() if isinstance(item, Symbol)}
        if part := self.catalogue.part:  # its ratings may hold for different lives
            columns[part.figures[0].key] = part.size({item: self._as_calculated(item) for item in part.items})[-1]
        columns |= {**self.catalogue.extras, "utilisation": self.governing[1]}
        for key, column in columns.items():
            if folded(name) in (folded(key), folded(key.rpartition(".")[2])):
                return column
        raise BallscrewError(
            Message(
                "--rank-by {name} is no column of numbers{hint}; there are: {columns}",
                "--rank-by {name} ist keine Spalte mit Zahlen{hint}; es gibt: {columns}",
                name=quoted(name),
                hint=did_you_mean(name, columns),
                columns=", ".join(columns),
            )
        )

    @cached_property
    def _titles(self) -> dict[str, Text]:
        return {check.id: check.title for check in self.design.model.checks}

    @cached_property
    def _failed(self) -> list[list[str]]:
        return self._with_status("fail", list(self.batch.statuses))

    @cached_property
    def _skipped(self) -> list[list[str]]:
        return self._with_status("skipped", list(self._titles))

    def _with_status(self, status: str, ids: list[str]) -> list[list[str]]:
        """For each row, the checks that have it."""
        never = texts(self.batch.count, "skipped")
        marks = np.reshape([self.batch.statuses.get(id, never) == status for id in ids], (len(ids), self.batch.count))
        return [list(compress(ids, row)) for row in marks.T.tolist()]

    def failed(self, row: int) -> list[str]:
        return self._failed[row]

    def skipped(self, row: int) -> list[str]:
        return self._skipped[row]

    def reason(self, row: int) -> Text:
        """The governing check of a row that passes, and for any other why it does not."""
        if self.verdicts[row] == "pass":
            governing, lacking = self._titles[self.governing[0][row]], [self._titles[id] for id in self.lacking(row)]
            return _IN_PART(governing=governing, titles=joined(lacking)) if lacking else governing
        if self.verdicts[row] == IMPOSSIBLE:
            return verbatim(self.batch.problems[row])
        failed = self.failed(row)
        reasons = [_FAILS(titles=joined(self._titles[id] for id in failed))] if failed else []
        cases = [name for name, fails in self.batch.failing_cases.items() if fails[row]]
        reasons += [_IN_CASES(names=joined(cases))] if cases else []
        reasons += [
            _UNCHECKED(title=self._titles[id], why=why[row]) for id, why in self.batch.unmet.items() if why[row]
        ]
        reasons += [_LENGTH(length=Amount(self.lengths[row], l_shaft.unit))] if self.wrong_length[row] else []
        return joined(reasons or [_NOTHING], "; ")

    def row_values(self, row: int) -> dict[Symbol | Choice, Value]:
        cells = {item: column[row] for item, column in self.catalogue.values.items()}
        return {
            item: cell
            for item, cell in cells.items()
            if (cell != "" if isinstance(item, Choice) else not np.isnan(cell))
        }

    def without(self, row: int) -> tuple[str, ...]:
        """The design's keys that this row does not inherit. An empty cell means unknown, not the design's value."""
        dropped = self.dropped if self.other_size[row] else (d_2.key,) if self.has_own_root[row] else ()
        return (*_stated_by(self.catalogue), *self.foreign, *dropped)

    @cached_property
    def has_own_root(self) -> Value:
        """With other balls, the root diameter follows from them, and not from the design."""
        balls = self.catalogue.values.get(D_w, np.full(self.batch.count, np.nan))
        own = self.design.given[D_w].value if D_w in self.design.given else np.inf
        return (d_2.key in self.dropped) & ~self.other_size & ~np.isnan(balls) & ~np.isclose(balls, own)


def _stated_by(catalogue: Catalogue) -> set[str]:
    """The ball return and the speed factor say the same thing, so a column of either replaces both."""
    keys = set(catalogue.keys)
    return keys | _SPEED_LIMITS if keys & _SPEED_LIMITS else keys


def _of_the_series(design: Design, catalogue: Catalogue) -> Iterator[WarningText]:
    stated, typed = _stated_by(catalogue), {item.key for item in design.given}
    shared = [*_OF_A_SERIES] if catalogue.noun == "screw" else []
    shared += [item.key for item in catalogue.part.of_a_series] if catalogue.part else []
    shared += _BUILT_INTO_A_MOTOR if stated.intersection(OF_THE_MOTOR) else ()
    if inherited := [key for key in shared if key in typed - stated]:
        yield _FROM_THE_DESIGN(keys=", ".join(inherited))
    if "nut.rating_basis" not in typed | stated and {"lbf", "kip"}.intersection(catalogue.units.get(C.key, ())):
        yield _BASIS_OF_POUNDS
    if "screw.pitch" in stated and "screw.lead" not in stated:
        yield _PITCH_IS_NO_LEAD


def _other_size(design: Design, values: Mapping[Symbol | Choice, Value], count: int) -> Value | None:
    own, offered = (next((source[s] for s in (d_0, D_pw) if s in source), None) for source in (design.given, values))
    if own is None or offered is None:
        return None if own is None else np.zeros(count, dtype=bool)
    same = next((s for s in (d_0, D_pw) if s in design.given and s in values), None)
    return ~compare("==", values[same], design.given[same].value) if same else ~compare("==", offered, own.value)


def _varies(design: Design, item: Symbol | Choice, column: Value) -> bool:
    if isinstance(item, Choice):
        return False
    own = design.given[item].value if item in design.given else item.neutral
    return len(np.unique(np.append(column[~np.isnan(column)], [] if own is None else own).round(9))) > 1


def _miss_what_was_asked(design: Design, batch: Batch) -> None:
    """A motor that lacks the data for a check of the design's own motor passes in part."""
    asked = dict.fromkeys(id for item in design.given for id in _ASKED_OF_A_MOTOR.get(item.key, ()))
    for id in asked:
        skipped = batch.statuses.get(id, texts(batch.count, "skipped")) == "skipped"
        batch.complete[skipped] = False
        batch.lacking[skipped] = [f"{others}, {id}" if others else id for others in batch.lacking[skipped]]


def _of_empty_cells(selection: Selection) -> Iterator[WarningText]:
    """Printed catalogues leave out what is the same as in the row above."""
    catalogue = selection.catalogue
    empty = {name: np.isnan(column) for name, column in catalogue.extras.items() if name != "price"}
    for item, column in catalogue.values.items():
        empty[item.key] = empty.get(item.key, True) & (column == "" if isinstance(item, Choice) else np.isnan(column))
    for key, rows in empty.items():
        below_a_value = rows & np.logical_or.accumulate(~rows)
        if names := list(compress(catalogue.designations, below_a_value & (selection.verdicts == "pass"))):
            yield _EMPTY(key=key, rows=listed(names))


def select(design: Design, catalogue: Catalogue, rank_by: str | None = None, descending: bool = False) -> Selection:
    design.require_no_parts("select")
    if not design.subject.tables:
        raise BallscrewError(
            Message(
                "{source}: the design has no screw to choose; add a duty or requirements",
                "{source}: der Entwurf hat keine Spindel zu wählen; Lasten oder Anforderungen ergänzen",
                source=design.source.written,
            )
        )
    count, values, notices = len(catalogue.designations), catalogue.values, [*design.warnings, *catalogue.notices]
    has_motors = bool(set(OF_THE_MOTOR) & set(catalogue.keys))
    bound = _BOUND_TO_SIZE if catalogue.noun == "screw" else ()
    of_the_part = [one.key for one in catalogue.part.of_one_size] if catalogue.part else []
    dropped, foreign = (
        tuple(key for key in keys if key not in catalogue.keys and any(item.key == key for item in design.given))
        for keys in (bound, (*OF_THE_MOTOR, CURVE_KEY) if has_motors else of_the_part)
    )
    other_size = _other_size(design, values, count)
    notices += [(_OTHER_PART if catalogue.part else _OTHER_MOTOR)(keys=", ".join(foreign))] if foreign else []
    notices += [_NO_CURVE_FACTOR] if CURVE_KEY in foreign else []
    inertias = values.get(J_motor, np.full(count, np.nan))
    notices += [_NO_INERTIA(count=int(np.isnan(inertias).sum()))] if has_motors and np.isnan(inertias).any() else []
    if dropped:
        notices.append(
            (_FROM_THE_DESIGN if other_size is None or not other_size.any() else _ONE_SIZE)(keys=", ".join(dropped))
        )
    notices += [_OWN_ROOT] if d_2.key in dropped and D_w in values else []
    notices += _of_the_series(design, catalogue)
    varied = [item for item in values if _varies(design, item, values[item])]
    notices += design.warnings_for(varied, without=(*catalogue.keys, *dropped))

    batch, lengths = Batch(count), np.full(count, np.nan)
    selection = Selection(
        design, catalogue, batch, dropped, np.zeros(count, dtype=bool) if other_size is None else other_size,
        lengths, batch.verdicts.copy(), np.zeros(count, dtype=bool), notices, rank_by, descending, foreign,
    )  # fmt: skip
    groups: dict[tuple[object, ...], list[int]] = {}
    kinds: list[Value] = [selection.other_size, selection.has_own_root]
    kinds += [column if isinstance(item, Choice) else np.isnan(column) for item, column in values.items()]
    for row, cells in enumerate(zip(*kinds, strict=True)):
        groups.setdefault(cells, []).append(row)
    for rows in groups.values():
        changes = {
            Place(item): cell if isinstance(item, Choice) else values[item]
            for item, cell in selection.row_values(rows[0]).items()
        }
        design.add_to(batch, np.array(rows), changes, [l_shaft, l_u, l_s], selection.without(rows[0]))

    if has_motors:
        _miss_what_was_asked(design, batch)

    # Without the shaft's own length, the longest that is known must at least fit.
    lengths[:] = np.where(np.isnan(batch.of(l_shaft)), np.fmax(batch.of(l_u), batch.of(l_s)), batch.of(l_shaft))
    least, greatest = (catalogue.extras.get(name, np.nan) for name in ("min_length", "max_length"))
    selection.wrong_length[:] = compare("<", lengths, least) | compare(">", lengths, greatest)
    if np.isnan(lengths).all() and catalogue.extras.keys() - {"price"}:
        notices.append(_NO_LENGTH)
    selection.verdicts[:] = np.where(selection.wrong_length, "fail", batch.verdicts)
    notices += _of_empty_cells(selection)
    if not selection.is_ranked:
        figures = OF_THE_MOTOR[:3] if catalogue.lists_motors else (C.key, C_0.key, d_0.key)
        figures = tuple(one.key for one in catalogue.part.figures) if catalogue.part else figures
        notices.append(_NO_FIGURES(keys=", ".join(key for key in figures if key not in catalogue.keys)))
    notices[:] = [notice for notice in notices if notice.id not in design.model.accepted]
    return selection
