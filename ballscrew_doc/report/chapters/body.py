"""One design's part of a dossier: its page one, its chapters and its appendices."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

from ...core.formulas.symbols import Symbol
from ...core.model.checks import Outcome
from ...core.runs.calculation import Calculation
from ...core.words.text import Text
from ...design.design import Design
from ..document import Anchor, Block, Column, Heading, Paragraph, Spans, Strong, Table, Worked
from ..lines.checks import check_blocks, last_line, suggested_fix
from ..lines.claims import claim_blocks
from ..lines.steps import StepPrinter
from ..lines.substitution import Looks, is_alias
from ..summary import STATUS
from . import appendices
from .detail import joined_with, only_copies, said_once, shown_steps
from .front import COLUMNS, front_page
from .glyphs import glyph_warnings, users_words
from .inputs import input_blocks
from .inserts import Inserts, in_file_order
from .load_cases import LOAD_CASE, advice_in_cases, case_blocks, case_inputs, titled_advice
from .ranges import RANGES, range_blocks

_INPUTS = Text("Inputs", "Eingaben")
_CHECKS = Text("Checks", "Nachweise")
_REQUIRED = Text("Requirements and results", "Gefordert und gefunden")
_CLAIMS = Text("Claims", "Aussagen")
_NOT_CALCULATED = Text("Not calculated", "Nicht berechnet")
_SENSITIVITY = Text("Sensitivity", "Empfindlichkeit")
_SYMBOLS = Text("Symbols", "Formelzeichen")
_REFERENCES = Text("References", "Quellen")
_PROOFS = Text("Proofs", "Beweise")

Appendix = tuple[Text, Sequence[Block]]


@dataclass(frozen=True)
class Body:
    front: list[Block]
    chapters: list[Block]
    appendices: list[Appendix]
    next_chapter: int


class _Builder:
    def __init__(self, design: Design, calculation: Calculation, language: str, looks: Looks, number: str) -> None:
        self.design, self.calculation, self.language, self.looks, self.lead = (
            design,
            calculation,
            language,
            looks,
            number,
        )
        self.printer, self.shown = StepPrinter(calculation, language, looks), shown_steps(calculation, looks.detail)
        self.ran = [outcome for outcome in calculation.outcomes if outcome.passed is not None]
        self.anchors = {one.check.id: f"{looks.prefix}check{place}" for place, one in enumerate(self.ran)}
        self.fixes = {one.check.id: suggested_fix(calculation, one).advice for one in self.ran if not one.passed}
        self.advice = advice_in_cases(calculation)
        self.numbers: dict[Symbol, str] = {}
        self.blocks: list[Block] = []
        self.chapter_numbers = count(2)
        left_out = calculation.steps if looks.detail == "brief" else calculation.steps.keys() - self.shown
        for symbol in self.printer.anchors:  # nothing may link to a step that is not printed
            if (symbol.spread_of or symbol) in left_out:
                self.printer.anchors[symbol] = ""

    def heading(self, title: Text, chapter: int) -> Heading:
        return Heading(title.plain(self.language), f"{self.looks.prefix}chapter{chapter}", f"{self.lead}{chapter}")

    def opened(self, title: Text) -> Callable[[], str]:
        """It begins a chapter, and gives what numbers its parts."""
        self.blocks.append(heading := self.heading(title, next(self.chapter_numbers)))
        return map(f"{heading.number}.{{}}".format, count(1)).__next__

    def add_topic(self, topic: str, title: Text, inserts: Inserts) -> None:
        calculation, printer = self.calculation, self.printer
        steps = [step for s, step in calculation.steps.items() if s.topic == topic and s in self.shown]
        steps, outcomes = [s for s in steps if not is_alias(s)], [one for one in self.ran if one.check.topic == topic]
        if not steps and not outcomes and not inserts.stand_in(topic):
            return
        brought_along = {symbol for one in calculation.model.solutions.values() for symbol in one.own_steps}
        number, copies = self.opened(title), dict[Symbol, Worked]()
        for one in in_file_order(steps, outcomes, calculation.model.file_order):
            if isinstance(one, Outcome):
                id = one.check.id
                self.blocks += inserts.before(id, topic, number)
                self.blocks += check_blocks(printer, one, number(), self.anchors[id], self.fixes.get(id))
                continue
            self.blocks += inserts.before(one.symbol, topic, number)
            is_used_here = any(one.symbol in step.reasoning.uses and not only_copies(step) for step in steps)
            if self.looks.detail != "full" and only_copies(one) and is_used_here:
                copies[one.symbol] = printer.as_a_copy(one)
            elif one.symbol not in brought_along:
                joining = {symbol: copies.pop(symbol) for symbol in [*copies] if symbol in one.reasoning.uses}
                self.numbers |= dict.fromkeys([*joining, one.symbol], number())
                self.blocks += joined_with([*joining.values()], printer.blocks(one, self.numbers[one.symbol]))
        self.blocks += inserts.before(None, topic, number)
        self.blocks += [Paragraph(printer.say(note)) for note in calculation.remarks[topic]]
        if outcomes or self.looks.detail == "full" or not self.ran:  # a plot goes with the checks of its chapter
            self.blocks += self.design.subject.figures(topic, calculation, self.language)

    def add_chapters(self) -> None:
        calculation, printer = self.calculation, self.printer
        inserts = Inserts(self.design, printer, self.numbers)
        for topic, title in calculation.model.topics.items():
            self.add_topic(topic, title, inserts)
        if calculation.claims:
            self.blocks += claim_blocks(printer, self.opened(_CLAIMS))
        if calculation.ranges:
            self.blocks += range_blocks(printer, self.opened(RANGES))
        for place, case in enumerate(self.design.cases, 1):
            number = self.opened(LOAD_CASE(name=case.name))
            self.blocks += case_blocks(printer, case, f"{self.looks.prefix}case{place}", number, self.advice)

    def add_inputs_of_cases(self) -> None:
        for place, case in enumerate(self.design.cases, 1):
            self.opened(LOAD_CASE(name=case.name))
            self.blocks += case_inputs(self.printer, case, f"{self.looks.prefix}case{place}")

    def add_last_lines(self) -> None:
        self.add_inputs_of_cases()
        printer, rows = self.printer, list[list[Spans]]()
        for name, case in {"": self.calculation, **self.calculation.cases}.items():
            own = StepPrinter(
                case, self.language, replace(self.looks, changed=self.looks.changed_in_cases.get(name, ()))
            )
            own = own if name else printer
            rows += [[printer.say(LOAD_CASE(name=name))]] if name else []
            for outcome in (outcome for outcome in case.outcomes if outcome.passed is not None):
                id, status = outcome.check.id, STATUS[outcome.status].plain(self.language)
                title = [*own.change_bar(f"check {id}"), *([] if name else [Anchor(self.anchors[id])])]
                title += printer.say(outcome.check.title)
                rows.append([title, last_line(own, outcome), [status if outcome.passed else Strong(status)]])
        if rows:
            self.opened(_CHECKS)
            headers = zip((COLUMNS[0], _REQUIRED, COLUMNS[-1]), (0.29, 0.55, 0.16), strict=True)
            self.blocks.append(Table([Column(printer.say(text), share) for text, share in headers], rows, small=True))
        if self.calculation.claims:
            self.blocks += claim_blocks(printer, self.opened(_CLAIMS))

    def appendices(self) -> Iterator[Appendix]:
        printer = self.printer
        yield _NOT_CALCULATED, list(appendices.not_calculated(printer))
        if self.looks.detail == "full":
            yield _SENSITIVITY, list(appendices.sensitivity(printer))
            yield _SYMBOLS, list(appendices.symbols(printer))
        yield _REFERENCES, list(appendices.references(printer, self.shown))
        yield _PROOFS, list(appendices.proofs(printer, self.numbers))

    def body(self) -> Body:
        design, calculation, detail = self.design, self.calculation, self.looks.detail
        (self.add_last_lines if detail == "brief" else self.add_chapters)()
        warned = replace(calculation, raised=(*calculation.raised, *glyph_warnings(users_words(design, calculation))))
        in_cases = titled_advice(calculation, self.advice)
        defaults = {"brief": (), "normal": self.shown}.get(detail)
        inputs = [
            self.heading(_INPUTS, 1),
            *input_blocks(design, self.printer, self.numbers, defaults=defaults),
            *design.subject.figures("inputs", calculation, self.language),
        ]
        return Body(
            front_page(design, warned, self.language, self.anchors, self.fixes, in_cases),
            [*inputs, *(self.blocks if detail == "full" else said_once(self.blocks))],
            [] if detail == "brief" else [one for one in self.appendices() if one[1]],
            next(self.chapter_numbers),
        )


def body_of(design: Design, calculation: Calculation, language: str, looks: Looks, number: str = "") -> Body:
    """`number` leads those of its chapters, as "2." does for the second part."""
    return _Builder(design, calculation, language, looks, number).body()
