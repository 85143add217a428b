"""Save: the design and the files that came with it, all or none, and never over what someone else wrote."""

import base64
import os
from pathlib import Path, PureWindowsPath

from ...core.errors import BallscrewError, quoted
from ...core.message import Message
from ...design.files.limits import DESIGN_BYTES
from ...design.files.sources import DESIGN_SUFFIXES, read_bytes
from ...report.writers.saving import write_files
from ..draft import Draft
from ..folder import PICTURE_SUFFIXES, TABLE_SUFFIXES, free_name, inside, size_limit
from ..messages import Answer
from ..words import WORDS


def _holds_other_than(path: Path, limit: int, *known: bytes) -> bool:
    try:
        return os.path.lexists(path) and read_bytes(path, limit) not in known
    except BallscrewError:
        return True


def _companions(draft: Draft) -> dict[Path, bytes]:
    """Those that the design names. They may stem from a stranger's PDF, so they can be no scripts or settings."""
    included = (data for written, data in draft.files.items() if data and written.lower().endswith(DESIGN_SUFFIXES))
    texts, files = [draft.text, *(data.decode(errors="replace") for data in included)], {}
    for written in draft.files:
        typed = PureWindowsPath(written)
        if not any(typed.name in text for text in texts):
            continue
        path, data = inside(draft.folder, written), draft.open("", written, size_limit(written)).data
        if _holds_other_than(path, len(data), data):
            raise BallscrewError(
                Message(
                    "{written}: another file has this name, and is left as it is; move it away",
                    "{written}: eine andere Datei hat diesen Namen und bleibt unverändert; bitte verschieben",
                    written=quoted(written),
                )
            )
        if path.exists():
            continue
        suffixes = (*TABLE_SUFFIXES, *PICTURE_SUFFIXES, *DESIGN_SUFFIXES)
        if typed.suffix.lower() not in suffixes or any(part.startswith(".") for part in typed.parts):
            raise BallscrewError(
                Message(
                    "{written}: only {suffixes} are saved, and nothing hidden",
                    "{written}: gespeichert werden nur {suffixes}, und nichts Verstecktes",
                    written=quoted(written),
                    suffixes=" ".join(suffixes),
                )
            )
        files[path] = data
    return files


def save(draft: Draft, home: str) -> Answer:
    """`home` names the file that the draft was read from or last saved to, if there is one."""
    name = draft.name
    if name != PureWindowsPath(name).name or name.startswith(".") or not name.isprintable() or ":" in name:
        raise BallscrewError(
            Message(
                "{name} is no name for a design; write one such as axis.toml, with no folder",
                "{name} ist kein Name für einen Entwurf; einen wie achse.toml ohne Ordner schreiben",
                name=quoted(name),
            )
        )
    if not name.lower().endswith(DESIGN_SUFFIXES):
        raise BallscrewError(
            Message(
                "{name}: end the name in .toml, or in .md for Markdown",
                "{name}: den Namen mit .toml beenden, oder mit .md für Markdown",
                name=quoted(name),
            )
        )
    path, data, files = inside(draft.folder, name), draft.data, _companions(draft)
    if _holds_other_than(path, DESIGN_BYTES, data, *([draft.original] if name == home else [])):
        words = WORDS["changed_on_disk" if name == home else "exists"](name=name)
        return Answer({"conflict": words.plain(draft.language), "free": free_name(draft.folder, name)})
    write_files({**files, path: data})
    return Answer({"original": base64.b64encode(data).decode()})
