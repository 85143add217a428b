"""The page itself, and the ways to a first draft: a file, an example, or a dossier."""

import base64
import hashlib
import os
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from ...core.errors import BallscrewError, quoted
from ...core.message import Message, in_language, listed_with
from ...design.files.decoding import decode
from ...design.files.limits import DESIGN_BYTES, TABLE_BYTES
from ...design.files.sources import DESIGN_SUFFIXES, SourceFile, is_markdown, read_bytes
from ...design.forms import is_a_design
from ...design.values.keys import FORMAT
from ...opening import load_design
from ...resources import examples, shipped
from ..draft import Draft
from ..editing.changes import Change, changed
from ..editing.fields import all_keys
from ..editing.state import MOST_ROWS, form_state
from ..folder import TABLE_SUFFIXES, free_name, inside, listing
from ..form import DUTY, Field, form, title_of
from ..markup import render
from ..messages import Answer
from ..sheet import NEW_SHEET, STATEMENTS
from ..words import EXAMPLES, WORDS


def example_catalogues() -> dict[str, Path]:
    """Those that an example tells its reader to choose from."""
    texts = "".join(path.read_text("utf-8") for path in examples().values())
    return {name: shipped("reports") / name for name in re.findall(r"select \S+ ([\w-]+\.csv)", texts)}


def page(draft: Draft, design: str) -> Answer:
    html = render(
        "page.html",
        draft.language,
        form=form(),
        duty=title_of(DUTY),
        title_of=title_of,
        design=design,
        place=hashlib.sha256(os.fsencode(draft.folder / design)).hexdigest()[:16],
        folder=draft.folder,
        designs=[name for name in listing(draft.folder, DESIGN_SUFFIXES) if is_a_design(draft.folder / name)],
        examples=[(name, *words) for name, words in EXAMPLES.items()],
        statements=STATEMENTS,
        details=Field(all_keys()["project.detail"]).options,
        catalogues=listing(draft.folder, TABLE_SUFFIXES),
        example_catalogues=example_catalogues(),
        table_suffixes=",".join(TABLE_SUFFIXES),
        most_rows=MOST_ROWS,
    )
    return Answer(page=html.encode(errors="replace"))


def _opened(draft: Draft, name: str, data: bytes, files: Mapping[str, bytes], in_folder: bool = False) -> Answer:
    try:
        text = decode(data, name, [])
    except BallscrewError as error:
        raise BallscrewError(Message("{name}: {error}", "{name}: {error}", name=name, error=error)) from None
    if len(data) > DESIGN_BYTES:
        raise BallscrewError(
            Message(
                "{name}: the design is larger than the limit for one; shorten it",
                "{name}: der Entwurf überschreitet die Größengrenze; bitte kürzen",
                name=name,
            )
        )
    if not in_folder:
        with suppress(BallscrewError):
            in_folder = read_bytes(inside(draft.folder, name), DESIGN_BYTES) == data
    name = name if in_folder else free_name(draft.folder, name)
    opened = {"name": name, "text": text, "original": base64.b64encode(data).decode(), "home": name * in_folder}
    return Answer({"draft": opened, "form": form_state(text, name)}, keep=files)


def _in_german(example: str, source: SourceFile) -> bytes:
    """It gets the title of its card."""
    text, title = source.data.decode(), EXAMPLES[example][0].de
    if is_markdown(source.name):
        return re.sub("# .*", f"# {title}", text, count=1).encode()
    return changed(text, [Change("project.title", title)]).encode()


def open_design(draft: Draft, kind: str, name: str = "") -> Answer:
    """`kind` is new, sheet, example, folder, upload, or named for the file of the command line."""
    if kind == "new":
        german = '\n[project]\nlanguage = "de"\n' * (draft.language == "de")
        return _opened(draft, "axis.toml", f"format = {FORMAT}\n{german}".encode(), {})
    if kind == "sheet":
        return _opened(draft, WORDS["sheet_name"].plain(draft.language), NEW_SHEET[draft.language].encode(), {})
    if kind == "example":
        if name not in examples():
            raise BallscrewError(
                Message("{name}: there is no such example", "{name}: dieses Beispiel gibt es nicht", name=quoted(name))
            )
        design = load_design(examples()[name])
        files = {file.written: file.data for file in design.files.values()}
        data = design.source.data if draft.language == "en" else _in_german(name, design.source)
        return _opened(draft, design.source.name, data, files)
    if not name.lower().endswith(DESIGN_SUFFIXES) and kind != "named":
        raise BallscrewError(
            Message(
                "{name} is no design file; its name must end in .toml or .md",
                "{name} ist keine Entwurfsdatei; der Name muss mit .toml oder .md enden",
                name=quoted(name),
            )
        )
    return _opened(draft, PureWindowsPath(name).name, draft.open("", name, DESIGN_BYTES).data, {}, kind != "upload")


def open_dossier(draft: Draft, name: str) -> Answer:
    """One that fails its audit is opened all the same, under a notice that says so."""
    from ...review import embedded
    from ...review.audit import audit
    from ...review.findings import findings

    dossier = embedded.open_dossier(Path(name), draft.open("", name, TABLE_BYTES).data)
    found = audit(dossier)
    if dossier.design_name not in dossier.attachments:
        raise BallscrewError(listed_with("\n", findings(dossier, found)))
    if found.recomputed:
        files = {file.written: file.data for file in found.recomputed.design.files.values()}
    else:
        files = {name: data for name, data in dossier.attachments.items() if name != dossier.design_name}
    answer = _opened(
        draft,
        PureWindowsPath(name).stem + Path(dossier.design_name).suffix,
        dossier.attachments[dossier.design_name],
        files,
    )
    doubtful = (
        found.why_not_pages or found.corrections or found.added_pages or any(one.paints for one in found.comments)
    )
    tone = "bad" if found.changes or found.overturned else "doubt" if doubtful or found.obstacles else "good"
    title = WORDS["audit_unchecked" if tone == "doubt" and found.obstacles else f"audit_{tone}"].plain(draft.language)
    lines = [in_language(line, draft.language) for line in findings(dossier, found)]
    answer.json["notice"] = {"tone": tone, "title": title, "lines": lines}
    return answer
