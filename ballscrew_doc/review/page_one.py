"""Reading the verdict, the checks and the main results off the pages of an earlier release, which we cannot redraw.

The words here are those that were printed, so they stay when today's dossier is worded otherwise.
"""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping

from ..core.formulas.symbols import Symbol
from ..core.message import Message
from ..core.runs.calculation import Calculation
from ..core.units.systems import shown_unit
from ..core.units.unit import Unit, unit
from ..report.result import Json
from ..report.summary import deciding_sides
from ..typeset import fonts, inline
from ..typeset.formula import sign_math, unit_math
from .printed_text import PrintedText

_VERDICTS = {
    "en": {"PASSED IN PART": "pass", "PASS": "pass", "FAIL": "fail", "INCOMPLETE": "incomplete",
           "NOTHING CHECKED": "unchecked"},
    "de": {"TEILWEISE ERFÜLLT": "pass", "ERFÜLLT": "pass", "NICHT ERFÜLLT": "fail", "UNVOLLSTÄNDIG": "incomplete",
           "NICHTS GEPRÜFT": "unchecked"},
}  # fmt: skip
_STATUSES = {"en": {"pass": "pass", "fail": "FAIL"}, "de": {"pass": "erfüllt", "fail": "NICHT ERFÜLLT"}}
_COUNTS = {
    "en": r"Checks: (\d+) passed, (\d+) failed, (\d+) not checked(?:, (\d+) not applicable)?",
    "de": r"Nachweise: (\d+) erfüllt, (\d+) nicht erfüllt, (\d+) nicht geprüft(?:, (\d+) entfallen)?",
}
_LACKING = {"en": "Safety checks that did not run", "de": "Nicht geführte Sicherheitsnachweise"}
_QUESTIONS = {"en": r", with \d+ open questions?", "de": r", mit \d+ offenen Fragen?"}
_GOVERNING = {"en": "Governing:", "de": "Maßgebend:"}
_BANNER_SIZE = 14.0  # no text of a user has it
_TABLE_HEAD = {"en": "Check Demand Limit Utilisation Status", "de": "Nachweis Anforderung Grenze Ausnutzung Ergebnis"}
_MAIN_RESULTS = (
    "F_max", "n_max", "F_pr", "L_10", "L_h", "L_hm", "L_hN", "C_req", "M_peak", "M_rms", "P_req", "P_peak", "e_p",
    "R_bs", "R_total",
)  # fmt: skip
_NUMBER = r"(?<![\d.,])(−?\d+(?:[.,]\d+)?)(?: ?· ?1 ?0 ?(− ?\d+|\d+))?"
_FOUR_FIGURES, _THREE_FIGURES = 5.1e-4, 5.1e-3


def _loosely(words: str) -> str:
    """A PDF's text has spaces wherever a line or the baseline changes."""
    return " ?".join(re.escape(c) for c in unicodedata.normalize("NFKC", fonts.with_glyphs(words)) if c > " ")


def _is(mantissa: str, exponent: str | None, value: float, tolerance: float = _FOUR_FIGURES) -> bool:
    printed = float(f"{mantissa.replace(',', '.')}e{exponent or 0}".replace("−", "-").replace(" ", ""))
    return math.isclose(printed, value, rel_tol=tolerance, abs_tol=1e-12)


def _stored_unit(entry: Json) -> Unit:
    return unit("°" if entry["unit"] == "deg" else entry["unit"])


def _units_on_pages(entry: Json, today: Unit | None) -> list[Unit]:
    """The record keeps fixed units, but a page may show US ones, or a handier one for an own step."""
    stored = _stored_unit(entry)
    units = (stored, shown_unit(stored), shown_unit(today or stored))
    return [one for one in dict.fromkeys(units) if one.dimension == stored.dimension]


def _value_in(entry: Json, shown: Unit) -> float:
    return entry["value"] * _stored_unit(entry).scale / shown.scale


def is_printed(text: str, entry: Json, symbol: Symbol | None) -> bool:
    values = [_value_in(entry, shown) for shown in _units_on_pages(entry, symbol.unit if symbol else None)]
    return any(_is(number[1], number[2], value) for number in re.finditer(_NUMBER, text) for value in values)


class PageOne:
    """Compares with the stored results. The audit compares those with the recomputed ones."""

    def __init__(self, printed: PrintedText, stored: Json, fresh: Json, again: Calculation, language: str) -> None:
        self._fresh, self._again = fresh, again
        self._printed, self._stored, self._model, self._language = printed, stored, again.model, language
        self._position = 0
        self._read: dict[str, tuple[int, int]] = {}
        self.unreadable: list[str] = []

    def _next(self, pattern: str, is_ours: Callable[[re.Match[str]], bool] = bool) -> re.Match[str] | None:
        search, position = re.compile(pattern).search, self._position
        while (found := search(self._printed.text, position)) and not is_ours(found):
            position = found.start() + 1
        return found

    def _nearest(
        self, what: str, patterns: Mapping[Unit, str], is_ours: Callable[[re.Match[str]], bool] = bool
    ) -> tuple[re.Match[str] | None, Unit]:
        """The first match of any pattern, and its unit."""
        matches = {shown: found for shown, pattern in patterns.items() if (found := self._next(pattern, is_ours))}
        shown = min(matches, key=lambda one: matches[one].start(), default=next(iter(patterns)))
        if matches:
            self._read[what] = matches[shown].span()
        return matches.get(shown), shown

    def _pass_over(self, lead: str, names: Iterable[str]) -> bool:
        """A user's name that stands next, as it may read like anything of ours."""
        for name in sorted(names, key=len, reverse=True):
            if found := re.compile(f"{lead} ?{_loosely(name)}").match(self._printed.text, self._position):
                self._position = found.end()
                return True
        return False

    def _units_of_check(self, id: str, side: Json) -> list[Unit]:
        outcome = next((one for one in self._again.outcomes if one.check.id == id), None)
        sides = outcome and deciding_sides(outcome, self._again.values)
        return _units_on_pages(side, sides.left.unit if sides else None)

    def _quantity(self, shown: Unit) -> str:
        return _NUMBER + " ?" + (_loosely(inline.marked(unit_math(shown, self._language))) if shown.factors else "")

    def _banner(self) -> Iterator[str]:
        verdicts, language = _VERDICTS[self._language], self._language
        pattern = (
            f"({'|'.join(verdicts)})(?:{_QUESTIONS[language]})? ?(?:{_LACKING[language]}: [^:]*)?{_COUNTS[language]}"
        )

        def is_large(found: re.Match[str]) -> bool:
            return self._printed.sizes(*found.span(found.re.groups and 1)) == {_BANNER_SIZE}

        banner = self._next(pattern, is_large)
        if not banner and self._stored["verdict"] == "unchecked" and not self._next("|".join(verdicts), is_large):
            return  # from version 1.4.0, a sheet with no checks has none
        if not banner:
            self.unreadable.append(
                Message("page one: the verdict cannot be read", "Seite eins: das Ergebnis ist nicht lesbar")
            )
            return
        self._position, self._read[Message("the verdict", "das Ergebnis")] = banner.end(), banner.span()
        parts = (self._stored, *self._stored.get("parts", {}).values())
        statuses = [check["status"] for part in parts for check in part["checks"].values()]
        passed, failed, skipped, idle = (int(number or 0) for number in banner.groups()[1:])
        if verdicts[banner[1]] != self._stored["verdict"]:
            yield Message(
                'page one: it reads "{banner}", but the verdict is {verdict}',
                'Seite eins: dort steht "{banner}", das Ergebnis ist aber {verdict}',
                banner=banner[1],
                verdict=self._stored["verdict"],
            )
        if [passed, failed, skipped + idle] != [statuses.count(status) for status in ("pass", "fail", "skipped")]:
            yield Message(
                'page one: it reads "{banner}", which does not count the checks',
                'Seite eins: dort steht "{banner}", was nicht zur Zahl der Nachweise passt',
                banner=banner[0][:160],
            )

    def _names(self) -> Mapping[str, set[str]]:
        titles = {check.id: check.title.plain(self._language) for check in self._model.checks}
        return {id: {check["name"], titles.get(id, check["name"])} for id, check in self._stored["checks"].items()}

    def _checks(self) -> Iterator[str]:
        ran = {id: check for id, check in self._stored["checks"].items() if check["status"] != "skipped"}
        words, names = _STATUSES[self._language], self._names()
        table_head = _loosely(_TABLE_HEAD[self._language])
        self._pass_over(rf"\. ?{_GOVERNING[self._language]}", names.get(self._stored.get("governing", ""), ()))
        if ran and (head := self._next(table_head)):
            self._position, self._read[Message("the head of the checks", "der Kopf der Nachweistabelle")] = (
                head.end(),
                head.span(),
            )
        for id, check in ran.items():
            start = self._position
            self._pass_over(f"(?: ?{table_head})?", names[id])
            sides = [check[side] for side in ("demand", "limit") if side in check]
            has_ratio = bool(sides) and "utilisation" in check
            rest = [f"{_NUMBER} ?%" if has_ratio else ".*?", f"({'|'.join(words.values())})"]
            patterns = {
                shown: " ?".join([*([self._quantity(shown)] * len(sides) or ["– –"]), *rest])
                for shown in (self._units_of_check(id, sides[0]) if sides else [Unit()])
            }
            row, shown = self._nearest(Message("the check {id}", "der Nachweis {id}", id=id), patterns)
            due = [(_value_in(side, shown), _FOUR_FIGURES) for side in sides]
            due += [(100 * check["utilisation"], _THREE_FIGURES)] if has_ratio else []
            if row is None:
                self.unreadable.append(
                    Message(
                        "page one: the check {id} cannot be read",
                        "Seite eins: der Nachweis {id} ist nicht lesbar",
                        id=id,
                    )
                )
                return
            title, self._position = self._printed.text[start : row.start()].strip(" ◂"), row.end()
            numbers = row.groups()
            agrees = all(_is(numbers[2 * n], numbers[2 * n + 1], *entry) for n, entry in enumerate(due))
            of_another = title not in names[id] and any(title in others for others in names.values())
            if not agrees or of_another or numbers[-1] != words[check["status"]]:
                yield Message(
                    'page one: it reads "{title} {row}", which is not the outcome of the check {id}',
                    'Seite eins: dort steht "{title} {row}", was nicht das Ergebnis des Nachweises {id} ist',
                    title=title[-80:],
                    row=row[0][:120],
                    id=id,
                )
                return  # the rows below may be out of step

    def _main_results(self) -> Iterator[str]:
        """One that was taken out of the record is still compared, if it is printed."""
        results, symbols = self._fresh["results"] | self._stored["results"], self._model.symbols
        for name in _MAIN_RESULTS:
            if name not in results or name not in symbols or symbols[name].own:
                continue
            sign = _loosely(inline.marked(sign_math(symbols[name].shown)))
            units = _units_on_pages(results[name], None)
            patterns = {one: f"(?:{sign}) ?= ?{self._quantity(one)}" for one in units}
            line, shown = self._nearest(name, patterns, self._has_a_subscript)
            value = _value_in(results[name], shown)
            # A modified life is left out where its factor is 1.
            due = name in self._stored["results"] and not (name in ("L_hm", "L_hN") and self._repeats_a_life(name))
            if line is None and due:
                self.unreadable.append(
                    Message(
                        "page one: the result {name} cannot be read",
                        "Seite eins: der Wert {name} ist nicht lesbar",
                        name=name,
                    )
                )
            elif line and not _is(line[1], line[2], value):
                yield Message(
                    'page one: it reads "{line}", but {name} is {value} {unit}',
                    'Seite eins: dort steht "{line}", aber {name} ist {value} {unit}',
                    line=line[0],
                    name=name,
                    value=f"{value:.5g}",
                    unit=shown.label,
                )

    def _has_a_subscript(self, line: re.Match[str]) -> bool:
        """As each main result has, and a note such as "Lhm = 5 h" has not."""
        return len(self._printed.sizes(line.start(), line.start(1))) > 1

    def _repeats_a_life(self, name: str) -> bool:
        results = self._stored["results"]
        return any(results.get(other) == results[name] for other in ("L_h", "L_hm") if other != name)

    def changes(self) -> list[str]:
        """What cannot be read is no change, and is listed in `unreadable`."""
        found = [*self._banner(), *self._checks(), *self._main_results()]
        hidden = [what for what, span in self._read.items() if self._printed.is_obscured(*span)]
        return [
            *found,
            *(
                Message(
                    "page one: {what} is hidden or painted over",
                    "Seite eins: {what} ist verborgen oder übermalt",
                    what=what,
                )
                for what in hidden
            ),
        ]
