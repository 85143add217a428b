"""Typing, pasting, and giving a file."""

from contextlib import suppress
from pathlib import PureWindowsPath
from typing import Any

from ...core.errors import BallscrewError, quoted
from ...core.message import Message
from ...core.units.systems import showing
from ...core.words.text import Text
from ...design.files.limits import TABLE_BYTES
from ...design.files.sources import SourceFile, is_markdown, read_bytes
from ...opening import screws
from ..draft import Draft
from ..editing import pasting
from ..editing.changes import Change, changed, convention_in, form_state, keeping_the_mark, units_in
from ..folder import free_name, inside, size_limit
from ..messages import Answer
from ..words import WORDS


def edit(draft: Draft, changes: list[Any]) -> Answer:
    if not all(isinstance(c, list) and 1 <= len(c) <= 3 and all(isinstance(part, str) for part in c) for c in changes):
        raise BallscrewError(
            Message("a change is a key, a value and a source", "eine Änderung besteht aus Schlüssel, Wert und Quelle")
        )
    if changes and is_markdown(draft.name):
        raise BallscrewError(WORDS["markdown"].plain(draft.language))
    text = changed(draft.text, (Change(*change) for change in changes)) if changes else draft.text
    return Answer({"text": text, "form": form_state(text, draft.name)})


def _name_for(draft: Draft, file: SourceFile) -> str:
    """Its own, unless another file in the folder has that."""
    with suppress(BallscrewError):
        if read_bytes(inside(draft.folder, file.name), len(file.data)) == file.data:
            return file.name
    return free_name(draft.folder, file.name)


def attach(draft: Draft, name: str, key: str) -> Answer:
    file = draft.open(key, name, size_limit(name))
    written = _name_for(draft, file)
    return Answer({"changes": [Change(key, written)]}, keep={written: file.data})


def paste(draft: Draft, rows: str, columns: list[Any], first: int = 1, text: str = "", name: str = "") -> Answer:
    """Either `text` from the clipboard at the row `first`, or the uploaded file `name`."""
    if rows not in screws().lists:
        raise BallscrewError(
            Message("{rows} is no table of a design", "{rows} ist keine Tabelle eines Entwurfs", rows=quoted(rows))
        )
    if not name and not pasting.has_header(rows, cells := pasting.cells_of(text)):
        return Answer({"changes": pasting.filled_in(rows, cells, first, columns)})
    own_name = f"{PureWindowsPath(draft.name).stem}-{rows.partition('.')[0]}.tsv"
    file = draft.open(rows, name, TABLE_BYTES) if name else SourceFile(own_name, text.encode())
    convention, notices = convention_in(draft.text), list[Text]()
    with showing(units_in(draft.text)):
        changes = pasting.replaced_by(rows, file, convention, notices)
    if changes:
        lines = [notice.plain(draft.language) for notice in notices]
        return Answer({"changes": [*keeping_the_mark(convention), *changes], "warnings": lines})
    written = _name_for(draft, file)
    lines = [WORDS["as_file"](name=written).plain(draft.language)]
    changes = [Change(rows), Change(pasting.DUTY_FILE, written)]
    return Answer({"changes": changes, "warnings": lines}, keep={written: file.data})
