"""A design's dossier in the formats that are asked for, with all that an audit needs embedded in the PDF."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import chain, count
from pathlib import Path

from ..core.algebra.timelimit import recording
from ..core.runs.calculation import Calculation
from ..core.runs.claims import timed_name
from ..core.units.systems import showing
from ..design.design import Design
from ..design.files.sources import embedded_name
from ..version import __version__
from .chapters.comparison import Comparison, comparison_appendix
from .chapters.dossier import build_dossier, glyph_warnings, users_words
from .document import Attachment, Document
from .result import dumps, result_json
from .writers.formats import PAGE_FORMATS, Output, render_outputs
from .writers.pdf import WEASYPRINT, choose_engine, renderer
from .writers.saving import require_outputs

FORMATS = (*PAGE_FORMATS, ".json")
DESIGN_NAMES, RESULT_NAME, MANIFEST_NAME = ("design.toml", "design.md"), "result.json", "dossier.json"
MANIFEST_FORMAT = 1


def _attachments(design: Design, result: str, manifest: dict[str, object]) -> list[Attachment]:
    taken, names = {*DESIGN_NAMES, RESULT_NAME, MANIFEST_NAME}, dict[str, str]()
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
        Attachment(MANIFEST_NAME, dumps(manifest).encode(), "How this dossier was made", "Data"),
    ]


def proved(calculation: Calculation) -> Calculation:
    """As a dossier shows it: with its claims decided for all values, which can make it fail."""
    if not any(one.is_to_prove for one in calculation.claims):
        return calculation
    from ..proofs.stated import with_proofs  # it needs sympy

    return with_proofs(calculation)


def document_for(
    design: Design, calculation: Calculation, language: str, comparison: Comparison | None = None
) -> Document:
    with showing(design.units):
        more = [comparison_appendix(comparison, language)] if comparison else []
        return build_dossier(design, calculation, language, more)


def publish(
    design: Design,
    calculation: Calculation,
    paths: Sequence[Path],
    language: str | None = None,
    templates: Path | None = None,
    comparison: Comparison | None = None,
    engine: str | None = None,
    beside: Mapping[Path, bytes] | None = None,
) -> Output:
    require_outputs(paths, FORMATS, [file.path for file in (design.source, *design.files.values())])
    return rendered(design, calculation, paths, language, templates, comparison, engine, beside).written()


def rendered(
    design: Design,
    calculation: Calculation,
    paths: Sequence[Path],
    language: str | None = None,
    templates: Path | None = None,
    comparison: Comparison | None = None,
    engine: str | None = None,
    beside: Mapping[Path, bytes] | None = None,
) -> Output:
    """What `publish` writes, without a look at the disk."""
    chosen = language or design.language
    if has_pdf := any(path.suffix.lower() == ".pdf" for path in paths):
        engine = choose_engine(engine, templates)
    result = cache(lambda: dumps(result_json(design, calculation)))

    def document() -> Document:
        with recording() as out_of_time:
            pages = document_for(design, calculation, chosen, comparison)
        out_of_time.update(
            timed_name(one.claim.id) for claim in calculation.claims for one in (claim, *claim.lines) if one.out_of_time
        )
        if has_pdf and engine:
            manifest: dict[str, object] = {
                "engine": engine,
                "renderer": renderer(engine),
                "language": chosen,
                "own_templates": templates is not None and engine == WEASYPRINT,
                "comparison": comparison,
                "out_of_time": sorted(out_of_time),
            }
            pages.attachments = _attachments(design, result(), manifest)
        return pages

    output = render_outputs(paths, document, {".json": result}, templates, engine, beside)
    if any(path.suffix.lower() in PAGE_FORMATS for path in paths):
        output.warnings += map(str, glyph_warnings(users_words(design, calculation)))
    return output
