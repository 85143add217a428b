"""A design and its calculation become the content of a dossier."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase

from ...core.runs.calculation import Calculation
from ...core.units.systems import showing
from ...core.words.text import Text
from ...design.design import Design
from ...version import __version__
from ..changes import changed_places
from ..column_widths import with_room_for_numbers
from ..document import Block, Contents, Document, Heading, Table
from ..lines.substitution import Looks
from ..result import Json, result_json
from . import appendices
from .body import Appendix, Body, body_of
from .overview import overview, title_of
from .revisions import CHANGES, change_blocks, history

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
_RECORD = Text("Traceability", "Rückverfolgbarkeit")
_MOST_IN_CONTENTS = 80


@dataclass(frozen=True)
class Edition:
    """What decides the pages, beside the design."""

    language: str
    detail: str
    previous: Json | None = None  # the results of the previous revision
    more: Sequence[Appendix] = ()


def footer(design: Design, language: str) -> str:
    return _FOOTER(version=__version__, fingerprint=design.fingerprint[:FINGERPRINT_DIGITS]).plain(language)


def _looks(edition: Edition, old: Json | None, new: Json, prefix: str = "") -> Looks:
    if old is None:
        return Looks(edition.detail, prefix)
    cases = new.get("load_cases", {}).items()
    in_cases = {name: changed_places(old.get("load_cases", {}).get(name, {}), case) for name, case in cases}
    return Looks(edition.detail, prefix, changed_places(old, new), in_cases)


def _lettered(parts: Sequence[Appendix], language: str, lead: str = "", prefix: str = "") -> Iterator[Block]:
    for letter, (title, content) in zip(ascii_uppercase, parts, strict=False):
        yield from (Heading(title.plain(language), f"{prefix}appendix{letter}", lead + letter), *content)


def _of_parts(design: Design, calculation: Calculation, edition: Edition, results: Json) -> Body:
    language, blocks = edition.language, list[Block]()
    for number, (name, part) in enumerate(design.parts.items(), 1):
        old = edition.previous and edition.previous.get("parts", {}).get(name, {})
        looks = _looks(edition, old, results.get("parts", {}).get(name, {}), f"p{number}")
        with showing(part.units):
            body = body_of(part, calculation.parts[name], language, looks, f"{number}.")
        blocks += [Heading(title_of(name, part), f"part{number}", str(number)), *body.front]
        blocks += [*history(part.revisions, language), *body.chapters]
        blocks += _lettered(body.appendices, language, f"{number}.", looks.prefix)
    if sum(isinstance(block, Heading) and bool(block.number) for block in blocks) > _MOST_IN_CONTENTS:
        blocks = [
            replace(one, in_contents="." not in one.number) if isinstance(one, Heading) else one for one in blocks
        ]
    return Body(list(overview(design, calculation, language)), blocks, [], len(design.parts) + 1)


def build_dossier(design: Design, calculation: Calculation, edition: Edition) -> Document:
    language, texts, previous = edition.language, design.texts, edition.previous
    results = {} if previous is None else result_json(design, calculation)
    if design.parts:
        body = _of_parts(design, calculation, edition, results)
    else:
        body = body_of(design, calculation, language, _looks(edition, previous, results))
    blocks = [*body.front, *history(design.revisions, language)]
    blocks += [Contents(_CONTENTS.plain(language))] if edition.detail != "brief" or design.parts else []
    blocks += body.chapters
    if previous is not None:
        blocks.append(Heading(CHANGES.plain(language), "changes", str(body.next_chapter)))
        blocks += change_blocks(previous, results, calculation, language)
    record = _RECORD, list(appendices.record(design, calculation, language, edition.detail))
    blocks += _lettered([*edition.more, *body.appendices, record], language)

    def project(name: str) -> str:
        is_the_latest = name == "revision" and design.revisions
        return texts.get(f"project.{name}", design.revisions[-1].revision if is_the_latest else "")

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
        own_fields=[*design.fields.items()],
    )
