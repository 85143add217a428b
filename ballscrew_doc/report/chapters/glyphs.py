"""The characters of a user's words that our fonts lack."""

from collections.abc import Iterable, Iterator

from ...core.runs.calculation import Calculation
from ...core.words.warnings import WarningText, warning
from ...design.design import Design
from ...typeset.fonts import has_glyph, printable

_NO_GLYPH = warning(
    "missing-glyph",
    "The fonts have no glyph for {characters}; □ stands in its place.",
    "Die Schriften haben kein Zeichen für {characters}; an seiner Stelle steht □.",
    "The fonts of the dossier lack a character of your text.",
)


def code_points(characters: Iterable[str]) -> str:
    return ", ".join(f"U+{ord(character):04X}" for character in sorted(set(characters))[:12])


def glyph_warnings(texts: Iterable[str]) -> list[WarningText]:
    lacking = {c for text in texts if not text.isascii() for c in printable(text) if not has_glyph(c)}
    return [_NO_GLYPH(characters=code_points(lacking))] if lacking else []


def users_words(design: Design, calculation: Calculation) -> Iterator[str]:
    model = design.model
    yield from (*design.texts.values(), *design.fields, *design.fields.values(), *design.parts)
    yield from (text for revision in design.revisions for text in revision)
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
    yield from (f"{check.title} {check.source} {check.fix}" for check in model.checks)
    yield from (one.name for claim in model.claims for one in (claim, *claim.lines))
    yield from map(str, [*model.topics.values(), *calculation.raised, *model.accepted.values()])
    yield from (text for table in design.tables.values() for text in table.unread_texts)
    if design.listed:
        yield from design.listed.names
        yield from (given.source for phase in design.listed.typed for given in phase.values())
