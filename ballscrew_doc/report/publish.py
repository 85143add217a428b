"""A design's dossier in the formats that are asked for, with all that an audit needs embedded in the PDF."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, count
from pathlib import Path

from ..core.algebra.timelimit import recording
from ..core.errors import BallscrewError, quoted
from ..core.message import Message
from ..core.runs.calculation import Calculation, with_parts
from ..core.runs.claims import timed_name
from ..core.units.systems import showing
from ..design.design import Design
from ..design.files.sources import embedded_name
from ..version import __version__
from .chapters.comparison import Comparison, comparison_appendix
from .chapters.detail import DETAILS
from .chapters.dossier import Edition, build_dossier
from .chapters.glyphs import glyph_warnings, users_words
from .document import Attachment, Document
from .result import Json, dumps, result_json
from .writers.formats import PAGE_FORMATS, Output, render_outputs
from .writers.pdf import WEASYPRINT, choose_engine, renderer, restyles_pages
from .writers.saving import require_outputs

FORMATS = (*PAGE_FORMATS, ".xlsx", ".json")
DESIGN_NAMES, RESULT_NAME, MANIFEST_NAME = ("design.toml", "design.md"), "result.json", "dossier.json"
PREVIOUS_NAME = "previous-result.json"
MANIFEST_FORMAT = 1


def _attachments(design: Design, result: str, manifest: dict[str, object], previous: Json | None) -> list[Attachment]:
    taken, names = {*DESIGN_NAMES, RESULT_NAME, MANIFEST_NAME, PREVIOUS_NAME}, dict[str, str]()
    for key, file in design.files.items():
        plain = re.sub(r"[^A-Za-z0-9._-]", "_", file.name)
        numbered = (f"{number}-{plain}" for number in count(len(names)))
        choices = chain([plain], [] if ":" in key else [f"{key}-{plain}"], numbered)
        names[key] = next(name for name in choices if name.lower() not in taken)
        taken.add(names[key].lower())
    manifest = {"format": MANIFEST_FORMAT, "version": __version__, "files": names, **manifest}
    return [
        Attachment(embedded_name(design.source), design.source.data, "The design file"),
        *(Attachment(names[key], file.data, key) for key, file in design.files.items()),
        Attachment(RESULT_NAME, result.encode(), "The results", "Data"),
        *([Attachment(PREVIOUS_NAME, dumps(previous).encode(), "The previous results", "Data")] if previous else []),
        Attachment(MANIFEST_NAME, dumps(manifest).encode(), "How this dossier was made", "Data"),
    ]


def proved(calculation: Calculation) -> Calculation:
    """As a dossier shows it: with its claims decided for all values, which can make it fail."""
    if calculation.parts:
        return with_parts(calculation, {name: proved(part) for name, part in calculation.parts.items()})
    if not any(one.is_to_prove for one in calculation.claims):
        return calculation
    from ..proofs.stated import with_proofs  # it needs sympy

    return with_proofs(calculation)


@dataclass(frozen=True)
class Wishes:
    """How a dossier is to be made. The design's own [project] decides what is left open here."""

    language: str | None = None
    templates: Path | None = None
    engine: str | None = None
    detail: str | None = None
    previous: Json | None = None  # the results of the previous revision
    comparison: Comparison | None = None


def document_for(design: Design, calculation: Calculation, wishes: Wishes) -> Document:
    language, detail = wishes.language or design.language, wishes.detail or design.detail
    if detail not in DETAILS:
        raise BallscrewError(
            Message(
                "{detail} is no level of detail; choose brief, normal or full",
                "{detail} ist kein Umfang; brief, normal oder full wählen",
                detail=quoted(detail),
            )
        )
    with showing(design.units):
        more = [comparison_appendix(wishes.comparison, language)] if wishes.comparison else []
        return build_dossier(design, calculation, Edition(language, detail, wishes.previous, more))


def publish(
    design: Design,
    calculation: Calculation,
    paths: Sequence[Path],
    wishes: Wishes,
    beside: Mapping[Path, bytes] | None = None,
) -> Output:
    require_outputs(paths, FORMATS, [file.path for file in (design.source, *design.files.values())])
    return rendered(design, calculation, paths, wishes, beside).written()


def rendered(
    design: Design,
    calculation: Calculation,
    paths: Sequence[Path],
    wishes: Wishes,
    beside: Mapping[Path, bytes] | None = None,
) -> Output:
    """What `publish` writes, without a look at the disk."""
    language, templates, engine = wishes.language or design.language, wishes.templates, wishes.engine
    if has_pdf := any(path.suffix.lower() == ".pdf" for path in paths):
        engine = choose_engine(engine, templates)
    result = cache(lambda: dumps(result_json(design, calculation)))

    def document() -> Document:
        with recording() as out_of_time:
            pages = document_for(design, calculation, wishes)
        claims = (claim for one in (calculation, *calculation.parts.values()) for claim in one.claims)
        out_of_time.update(
            timed_name(one.claim.id) for claim in claims for one in (claim, *claim.lines) if one.out_of_time
        )
        if has_pdf and engine:
            manifest: dict[str, object] = {
                "engine": engine,
                "renderer": renderer(engine),
                "language": language,
                "detail": wishes.detail or design.detail,
                "own_templates": engine == WEASYPRINT and restyles_pages(templates),
                "comparison": wishes.comparison,
                "has_previous": wishes.previous is not None,
                "out_of_time": sorted(out_of_time),
            }
            pages.attachments = _attachments(design, result(), manifest, wishes.previous)
        return pages

    def workbook() -> bytes:
        from .workbook.writer import workbook_of

        return workbook_of(design, calculation, language)

    output = render_outputs(paths, document, {".json": result, ".xlsx": workbook}, templates, engine, beside)
    if any(path.suffix.lower() in PAGE_FORMATS for path in paths):
        output.warnings += (
            Message(one.plain(), one.plain("de")) for one in glyph_warnings(users_words(design, calculation))
        )
    return output
