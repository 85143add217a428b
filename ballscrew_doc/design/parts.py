"""Several designs in one dossier, such as the axes of a machine."""

import posixpath
from collections.abc import Callable
from dataclasses import dataclass, replace

from ..core.errors import BallscrewError, InputError, quoted
from ..core.message import Message
from .design import Design
from .files.limits import DESIGN_BYTES
from .files.sources import Files, SourceFile
from .reading import Reading
from .values.keys import read_text

MOST_PARTS = 50


@dataclass(frozen=True)
class PartFiles:
    """A part finds its files in its own folder, and they are embedded with the whole."""

    whole: Reading
    number: int
    folder: str

    def open(self, key: str, written: str, limit: int) -> SourceFile:
        path = posixpath.normpath(posixpath.join(self.folder, written.replace("\\", "/")))
        return replace(self.whole.open(f"part{self.number}:{key}", path, limit), written=written)


def read_parts(reading: Reading, typed: object, read: Callable[[SourceFile, Files], Design]) -> dict[str, Design]:
    if isinstance(reading.files, PartFiles):
        reading.refuse(
            "parts",
            Message(
                "a part has no parts of its own; list them all in the first file",
                "ein Teil hat keine eigenen Teile; alle in der ersten Datei auflisten",
            ),
        )
        return {}
    if not isinstance(typed, list) or not 0 < len(typed) <= MOST_PARTS:
        reading.refuse(
            "parts",
            Message(
                'list 1 to {most_parts} design files, as in parts = ["x-axis.toml", "z-axis.toml"]',
                '1 bis {most_parts} Entwurfsdateien auflisten, wie in parts = ["x-achse.toml", "z-achse.toml"]',
                most_parts=MOST_PARTS,
            ),
        )
        return {}
    parts: dict[str, Design] = {}
    for number, one in enumerate(typed, 1):
        with reading.at("parts"):
            path = posixpath.normpath(read_text(one).replace("\\", "/"))
            if path in parts:
                raise BallscrewError(
                    Message(
                        "{path} is listed twice; remove one",
                        "{path} ist doppelt aufgelistet; einen Eintrag entfernen",
                        path=quoted(path),
                    )
                )
            file = reading.open(f"part:{path}", path, DESIGN_BYTES)
            try:
                parts[path] = read(file, PartFiles(reading, number, posixpath.dirname(path)))
            except InputError as error:
                named = (
                    one if one.file == path else replace(one, file=f"{path}: {one.file}") for one in error.problems
                )
                raise InputError(named) from None
    return parts
