"""Page one of a dossier of several parts."""

from collections.abc import Iterator

from ...core.runs.calculation import Calculation
from ...core.words.text import Text, joined
from ...design.design import Design
from ...typeset.formula import amount_math
from ..document import Bar, Block, Column, Heading, Items, Paragraph, Reference, Spans, Strong, Table, say
from ..precision import utilisation_amount
from ..summary import other_warnings, with_questions
from .front import QUESTIONS, VERDICTS, WARNINGS, banner
from .glyphs import glyph_warnings, users_words

_COLUMNS = (
    (Text("Part", "Teil"), 0.31, "left"),
    (Text("Governing check", "Maßgebender Nachweis"), 0.26, "left"),
    (Text("Utilisation", "Ausnutzung"), 0.14, "left"),
    (Text("", ""), 0.09, "right"),
    (Text("Verdict", "Ergebnis"), 0.2, "left"),
)


def title_of(name: str, part: Design) -> str:
    return part.texts.get("project.title") or name


def _row(number: int, name: str, part: Design, calculation: Calculation, language: str) -> list[Spans]:
    cases = {"": calculation, **calculation.cases}
    ran = [(case, one.governing) for case, one in cases.items() if one.governing]
    case, governing = max(ran, key=lambda pair: (not pair[1].passed, pair[1].ratio or 0), default=("", None))
    check = say(joined(filter(None, [case, governing.check.title]), ": "), language) if governing else ["–"]
    ratio: list[Spans] = [[], []]
    if governing and governing.ratio is not None:
        percent = utilisation_amount(governing.ratio, bool(governing.passed))
        ratio = [
            [Bar(governing.ratio, not governing.passed, governing.nominal_ratio)],
            [amount_math(percent, language)],
        ]
    verdict = with_questions(VERDICTS[calculation.standing], calculation).plain(language)
    is_good = calculation.standing == "pass" and not calculation.open_questions
    document = " · ".join(filter(None, (part.texts.get(f"project.{key}") for key in ("document", "revision"))))
    title: Spans = [
        Reference(f"part{number}", f"{number}\u2002{title_of(name, part)}"),
        f" ({document})" * bool(document),
    ]
    return [title, check, *ratio, [verdict if is_good else Strong(verdict)]]


def overview(design: Design, calculation: Calculation, language: str) -> Iterator[Block]:
    yield from banner(calculation, language)
    parts = enumerate(design.parts.items(), 1)
    rows = [_row(number, name, part, calculation.parts[name], language) for number, (name, part) in parts]
    yield Table([Column(say(text, language), share, align) for text, share, align in _COLUMNS], rows)  # type: ignore[arg-type]
    yield from (Paragraph([part]) for part in design.texts.get("project.notes", "").split("\n\n") if part.strip())
    warnings = [*other_warnings(calculation), *glyph_warnings(users_words(design, calculation))]
    for heading, items in ((QUESTIONS, calculation.open_questions), (WARNINGS, warnings)):
        if items:
            yield Heading(heading.plain(language), level=2)
            yield Items([say(one.with_id, language) for one in items])
