"""Two revisions from their files, and the page that shows what changed."""

from collections.abc import Sequence
from pathlib import Path

from ..core.errors import BallscrewError
from ..core.message import Message
from ..core.words.text import Text
from ..design.files.limits import TABLE_BYTES
from ..design.files.sources import read_bytes
from ..opening import load_design
from ..report.changes import Diff, changed_places, compare
from ..report.chapters.front import VERDICTS
from ..report.chapters.revisions import DROPPED, change_tables
from ..report.document import Banner, Block, Document, say
from ..report.publish import FORMATS, RESULT_NAME
from ..report.result import FORMAT, Json, result_json
from ..report.writers.saving import require_outputs
from ..version import __version__
from .embedded import expecting_shape, open_dossier, read_json

_TITLE = Text("Changes between two revisions", "Änderungen zwischen zwei Ständen")


def read_result(path: Path, data: bytes | None = None) -> Json:
    """`data` is the PDF or the JSON, if it is at hand."""
    if path.suffix.lower() not in (".json", ".pdf"):
        design = load_design(path)
        return result_json(design, design.calculate())
    dossier = open_dossier(path, data) if path.suffix.lower() == ".pdf" else None
    try:
        result = (
            dossier.json(RESULT_NAME)
            if dossier
            else read_json(read_bytes(path, TABLE_BYTES) if data is None else data, Message("the file", "die Datei"))
        )
        with expecting_shape(Message("the file", "die Datei")):
            if result["format"] > FORMAT:
                raise BallscrewError(
                    Message(
                        "format {format} is newer than this version reads; update ballscrew-doc",
                        "Format {format} ist neuer, als diese Version lesen kann; ballscrew-doc aktualisieren",
                        format=result["format"],
                    )
                )
            compare(("", ""), result, result)
            VERDICTS[result["verdict"]]
    except BallscrewError as error:
        raise BallscrewError(Message("{path}: {error}", "{path}: {error}", path=path, error=error)) from None
    return result


def read_previous(path: Path, outputs: Sequence[Path], data: bytes | None = None) -> Json:
    """The results of the previous revision, which no output may replace."""
    require_outputs(outputs, FORMATS, [path])
    result = read_result(path, data)
    try:
        with expecting_shape(Message("the file", "die Datei")):
            for one in (result, *result.get("parts", {}).values()):
                for each in (one, *one.get("load_cases", {}).values()):
                    changed_places(each, each)
    except BallscrewError as error:
        raise BallscrewError(Message("{path}: {error}", "{path}: {error}", path=path, error=error)) from None
    return result


def diff_document(diff: Diff, language: str) -> Document:
    verdicts = " → ".join(VERDICTS[verdict].plain(language) for verdict in diff.verdicts)
    dropped = say(DROPPED(ids=", ".join(diff.dropped)), language) if diff.dropped else []
    blocks: list[Block] = [Banner(verdicts, dropped, diff.verdicts[1] == "pass"), *change_tables(diff, language)]
    return Document(
        _TITLE.plain(language), language, blocks, " → ".join(diff.names), footer=f"ballscrew-doc {__version__}"
    )
