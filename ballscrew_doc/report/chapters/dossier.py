"""A design and its calculation become the content of a dossier."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from string import ascii_uppercase

from ...core.formulas.symbols import Symbol
from ...core.model.checks import Outcome
from ...core.runs.calculation import Calculation
from ...core.words.text import Text
from ...core.words.warnings import WarningText, warning
from ...design.design import Design
from ...typeset.fonts import has_glyph, printable
from ...version import __version__
from ..column_widths import with_room_for_numbers
from ..document import Block, Contents, Document, Heading, Paragraph, Table
from ..lines.checks import check_blocks, mend
from ..lines.claims import claim_blocks
from ..lines.steps import StepPrinter
from ..lines.substitution import is_alias
from . import appendices
from .front import front_page
from .inputs import default_count, input_blocks
from .inserts import Inserts, in_file_order
from .load_cases import LOAD_CASE, advice_in_cases, case_blocks, titled_advice
from .ranges import RANGES, range_blocks

FINGERPRINT_DIGITS = 16

_TITLE = Text("Calculation dossier", "Berechnungsnachweis")
FIELDS = {
    "document": Text("Document", "Dokument"),
    "revision": Text("Revision", "Stand"),
    "date": Text("Date", "Datum"),
}
ROLES = {
    "author": Text("Prepared by", "Erstellt"),
    "checked_by": Text("Checked by", "Geprüft"),
    "approved_by": Text("Approved by", "Freigegeben"),
}
_FOOTER = Text("ballscrew-doc {version} · inputs {fingerprint}", "ballscrew-doc {version} · Eingaben {fingerprint}")
_CONTENTS = Text("Contents", "Inhalt")
_INPUTS = Text("Inputs", "Eingaben")
_CLAIMS = Text("Claims", "Aussagen")
_NOT_CALCULATED = Text("Not calculated", "Nicht berechnet")
_SENSITIVITY = Text("Sensitivity", "Empfindlichkeit")
_SYMBOLS = Text("Symbols", "Formelzeichen")
_REFERENCES = Text("References", "Quellen")
_PROOFS = Text("Proofs", "Beweise")
_RECORD = Text("Record", "Rückverfolgbarkeit")
_NO_GLYPH = warning(
    "missing-glyph",
    "The fonts have no glyph for {characters}; □ stands in its place.",
    "Die Schriften haben kein Zeichen für {characters}; an seiner Stelle steht □.",
    "The fonts of the dossier lack a character of your text.",
)

Appendix = tuple[Text, Sequence[Block]]


def code_points(characters: Iterable[str]) -> str:
    return ", ".join(f"U+{ord(character):04X}" for character in sorted(set(characters))[:12])


def glyph_warnings(texts: Iterable[str]) -> list[WarningText]:
    lacking = {c for text in texts if not text.isascii() for c in printable(text) if not has_glyph(c)}
    return [_NO_GLYPH(characters=code_points(lacking))] if lacking else []


def users_words(design: Design, calculation: Calculation) -> Iterator[str]:
    model = design.model
    yield from design.texts.values()
    for case in design.cases:
        yield from (case.name, *users_words(case.design, calculation.cases[case.name]))
    yield from (given.source for given in design.given.values())
    own = [
        *(symbol for symbol in model.symbols.values() if symbol.own),
        *(one.symbol for one in model.functions.values()),
    ]
    yield from (f"{symbol.name} {symbol.shown} {symbol.title}" for symbol in own)
    yield from (getattr(one.content, "markdown", "") + getattr(one.content, "caption", "") for one in design.inserts)
    pictures = [design.logo, *(getattr(one.content, "picture", None) for one in design.inserts)]
    yield from (picture.words for picture in pictures if picture)
    yield from (str(name) for rows in design.rows.values() for name in rows.names)
    yield from (f"{eq.source.text} {eq.note}" for eq in model.equations.values() if eq.own)
    yield from (f"{check.title} {check.source} {check.mend}" for check in model.checks)
    yield from (one.name for claim in model.claims for one in (claim, *claim.lines))
    yield from map(str, [*model.topics.values(), *calculation.raised, *model.accepted.values()])
    yield from (text for table in design.tables.values() for text in table.unread_texts)
    if design.listed:
        yield from design.listed.names
        yield from (given.source for phase in design.listed.typed for given in phase.values())


def footer(design: Design, language: str) -> str:
    return _FOOTER(version=__version__, fingerprint=design.fingerprint[:FINGERPRINT_DIGITS]).plain(language)


def build_dossier(design: Design, calculation: Calculation, language: str, more: Sequence[Appendix] = ()) -> Document:
    printer, texts = StepPrinter(calculation, language), design.texts
    ran = [outcome for outcome in calculation.outcomes if outcome.passed is not None]
    anchors = {outcome.check.id: f"check{number}" for number, outcome in enumerate(ran)}
    mends = {outcome.check.id: mend(calculation, outcome).advice for outcome in ran if not outcome.passed}
    numbers: dict[Symbol, str] = {}
    chapters: list[Block] = []
    chapter_numbers, inserts = count(2), Inserts(design, printer, numbers)
    brought_along = {symbol for solution in design.model.solutions.values() for symbol in solution.own_steps}

    def opened(title: Text) -> Callable[[], str]:
        """It begins a chapter, and gives what numbers its parts."""
        chapter = next(chapter_numbers)
        chapters.append(Heading(title.plain(language), f"chapter{chapter}", str(chapter)))
        return map(f"{chapter}.{{}}".format, count(1)).__next__

    for topic, title in design.model.topics.items():
        steps = [step for step in calculation.steps.values() if step.symbol.topic == topic and not is_alias(step)]
        outcomes = [outcome for outcome in ran if outcome.check.topic == topic]
        figures = design.subject.figures(topic, calculation, language)
        if not steps and not outcomes and not inserts.stand_in(topic):
            continue
        number = opened(title)
        for one in in_file_order(steps, outcomes, design.model.file_order):
            if isinstance(one, Outcome):
                id = one.check.id
                chapters += inserts.before(id, topic, number)
                chapters += check_blocks(printer, one, number(), anchors[id], mends.get(id))
                continue
            chapters += inserts.before(one.symbol, topic, number)
            if one.symbol not in brought_along:
                numbers[one.symbol] = number()
                chapters += printer.blocks(one, numbers[one.symbol])
        chapters += inserts.before(None, topic, number)
        chapters += [*(Paragraph(printer.say(note)) for note in calculation.remarks[topic]), *figures]

    if calculation.claims:
        chapters += claim_blocks(printer, opened(_CLAIMS))
    if calculation.ranges:
        chapters += range_blocks(printer, opened(RANGES))
    advice = advice_in_cases(calculation)
    for place, case in enumerate(design.cases, 1):
        chapters += case_blocks(printer, case, f"case{place}", opened(LOAD_CASE(name=case.name)), advice)

    warned = replace(calculation, raised=(*calculation.raised, *glyph_warnings(users_words(design, calculation))))
    blocks = front_page(
        warned,
        language,
        anchors,
        mends,
        default_count(printer),
        texts.get("project.notes", ""),
        titled_advice(calculation, advice),
    )
    blocks += [Contents(_CONTENTS.plain(language)), Heading(_INPUTS.plain(language), "chapter1", "1")]
    blocks += [
        *input_blocks(design, printer, numbers),
        *design.subject.figures("inputs", calculation, language),
        *chapters,
    ]
    parts: list[Appendix] = [
        *more,
        (_NOT_CALCULATED, list(appendices.not_calculated(printer))),
        (_SENSITIVITY, list(appendices.sensitivity(printer))),
        (_SYMBOLS, list(appendices.symbols(printer))),
        (_REFERENCES, list(appendices.references(printer))),
        (_PROOFS, list(appendices.proofs(printer, numbers))),
        (_RECORD, list(appendices.record(design, calculation, printer))),
    ]
    for letter, (title, content) in zip(ascii_uppercase, (part for part in parts if part[1]), strict=False):
        blocks += [Heading(title.plain(language), f"appendix{letter}", letter), *content]

    def project(name: str) -> str:
        return texts.get(f"project.{name}", "")

    return Document(
        title=project("title") or _TITLE.plain(language),
        subtitle=" · ".join(
            filter(
                None,
                [
                    project("title") and _TITLE.plain(language),
                    *(text for key, text in texts.items() if key.endswith("designation")),
                ],
            )
        ),
        language=language,
        blocks=[with_room_for_numbers(block) if isinstance(block, Table) else block for block in blocks],
        paper=project("paper") or "A4",
        company=project("company"),
        logo=design.logo,
        fields=[(label.plain(language), project(name)) for name, label in FIELDS.items()],
        signatures=[(label.plain(language), project(name)) for name, label in ROLES.items()],
        author=project("author"),
        reference=" · ".join(filter(None, [project("document"), project("revision")])),
        footer=footer(design, language),
    )
