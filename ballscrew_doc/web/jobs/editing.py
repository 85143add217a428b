"""Typing, pasting, and giving a file."""

from contextlib import suppress
from pathlib import PureWindowsPath
from typing import Any

from ...core.errors import BallscrewError, InputError, Problem, quoted
from ...core.message import Message
from ...core.units.systems import showing
from ...core.words.text import Text
from ...design.files.limits import TABLE_BYTES
from ...design.files.sources import SourceFile, is_markdown, read_bytes
from ...opening import screws
from ..draft import Draft
from ..editing import pasting
from ..editing.changes import Change, changed, changed_markdown
from ..editing.fields import general
from ..editing.state import convention_in, count_of, document_in, form_state, units_in
from ..folder import free_name, inside, size_limit
from ..form import title_of
from ..messages import NO_ANSWERS, NO_ITEMS, Answer
from ..words import WORDS
from .columns import changes_for, options_of

_MOST_STAMPS = 500


def edit(draft: Draft, changes: list[Any]) -> Answer:
    """While the text is no TOML, the changes wait."""
    if not all(isinstance(c, list) and 1 <= len(c) <= 3 and all(isinstance(part, str) for part in c) for c in changes):
        raise BallscrewError(
            Message("a change is a key, a value and a source", "eine Änderung besteht aus Schlüssel, Wert und Quelle")
        )
    text, waiting = draft.text, bool(changes) and not is_markdown(draft.name) and document_in(draft.text) is None
    if changes and not waiting:
        text = (changed_markdown if is_markdown(draft.name) else changed)(text, (Change(*one) for one in changes))
    return Answer({"text": text, "form": form_state(text, draft.name), "waiting": waiting})


def stamps(draft: Draft, names: list[Any]) -> Answer:
    """The page asks again and again, to notice a table that has changed on disk."""
    draft.read.update({name: draft.stamp(name) for name in names[:_MOST_STAMPS] if isinstance(name, str)})
    return Answer()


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


def _asking(undecided: pasting.Undecided, rows: str, language: str) -> Answer:
    words = WORDS["which_mark" if undecided.name == pasting.MARK else "which_unit"]
    question = words(column=title_of(f"{rows}.{undecided.name}"), example=undecided.example).plain(language)
    return Answer({"ask": {"name": undecided.name, "question": question, "options": undecided.options}})


def _replacing(draft: Draft, rows: str, file: SourceFile, mapped: list[Any]) -> Answer:
    notices, options = list[Text](), options_of(mapped, pasting.layout_of(rows))
    if changes := pasting.replaced_by(rows, file, convention_in(draft.text), notices, options):
        return Answer({"changes": changes, "warnings": [notice.plain(draft.language) for notice in notices]})
    written, key = _name_for(draft, file), pasting.file_key(rows)
    changes = [Change(rows), Change(key, written), *changes_for(key, options.columns)]
    lines = [WORDS["as_file"](name=written).plain(draft.language)]
    return Answer({"changes": changes, "warnings": lines}, keep={written: file.data})


def _pasted_table(draft: Draft, rows: str, cells: pasting.Cells) -> Answer:
    """It gets a file's name only if it is to be kept as one."""
    name = f"{PureWindowsPath(draft.name).stem}-{general(rows).partition('.')[0]}.tsv"
    called = WORDS["pasted"].plain(draft.language)
    try:
        answer = _replacing(draft, rows, SourceFile(name, pasting.as_table(cells)), [])
    except InputError as error:
        raise InputError(Problem(one.key, one.message, called) for one in error.problems) from None
    if not answer.keep:
        answer.json["warnings"] = [line.replace(name, called) for line in answer.json["warnings"]]
    return answer


def paste(
    draft: Draft,
    rows: str,
    columns: list[Any],
    first: int = 1,
    text: str = "",
    name: str = "",
    answers: dict[str, Any] = NO_ANSWERS,
    mapped: list[Any] = NO_ITEMS,
) -> Answer:
    """Either `text` from the clipboard at the row `first`, or the uploaded file `name`."""
    if general(rows) not in screws().lists:
        raise BallscrewError(
            Message("{rows} is no table of a design", "{rows} ist keine Tabelle eines Entwurfs", rows=quoted(rows))
        )
    with showing(units_in(draft.text)):
        if name:
            return _replacing(draft, rows, draft.open(rows, name, TABLE_BYTES), mapped)
        cells = pasting.cells_of(text)
        try:
            if (header := pasting.header_in(rows, cells)) is None:
                count = count_of(document_in(draft.text) or {}, rows)
                return Answer({"changes": pasting.filled_in(rows, cells, first, count, columns, answers)})
            cells = pasting.under_its_header(rows, cells, header, convention_in(draft.text), answers)
        except pasting.Undecided as undecided:
            return _asking(undecided, rows, draft.language)
        return _pasted_table(draft, rows, cells)
