"""A dossier's attachments as files in a folder."""

import re
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from ..core.errors import BallscrewError
from ..core.message import Message
from .embedded import Embedded
from .record import read_record


def _plain(name: str) -> str:
    return re.sub(r"[^\w.-]", "_", PureWindowsPath(name).name).lstrip(".")[:120] or "attachment"


def _places(dossier: Embedded) -> list[tuple[str, bytes]]:
    """Each file where the design looks for it, if that lies inside the folder."""
    plain = {name: (_plain(name), data) for name, data in dossier.attachments.items()}
    moved: dict[str, bytes] = {}
    with suppress(BallscrewError):  # a changed dossier is still extracted, under plain names
        record = read_record(dossier)
        for key, file in record.design().files.items():
            written = PureWindowsPath(file.written)
            leads_out = written.anchor or ".." in written.parts or ":" in file.written
            others = [place for name, (place, _) in plain.items() if name != record.files[key].written]
            if not leads_out and written.as_posix() not in others:
                plain.pop(record.files[key].written, None)
                moved[written.as_posix()] = file.data
    return [*plain.values(), *moved.items()]


def extracted(dossier: Embedded, folder: Path) -> dict[Path, bytes]:
    files: dict[Path, bytes] = {}
    for place, data in _places(dossier):
        path = folder / place
        if not path.resolve().is_relative_to(folder.resolve()):
            raise BallscrewError(
                Message(
                    "{path}: this leads out of the folder; extract into an empty one",
                    "{path}: dies führt aus dem Ordner hinaus; in einen leeren Ordner entnehmen",
                    path=path,
                )
            )
        if files.get(path, data) != data or (path.exists() and (not path.is_file() or path.read_bytes() != data)):
            raise BallscrewError(
                Message(
                    "{path}: another file has this name; extract into an empty folder",
                    "{path}: eine andere Datei hat diesen Namen; in einen leeren Ordner entnehmen",
                    path=path,
                )
            )
        files[path] = data
    return files
