"""Several designs in one dossier, such as the axes of a machine."""

import posixpath
from collections.abc import Callable
from dataclasses import dataclass, replace

from ..core.errors import BallscrewError, InputError, quoted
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
        reading.refuse("parts", "a part has no parts of its own; list them all in the first file")
        return {}
    if not isinstance(typed, list) or not 0 < len(typed) <= MOST_PARTS:
        reading.refuse("parts", f'list 1 to {MOST_PARTS} design files, as in parts = ["x-axis.toml", "z-axis.toml"]')
        return {}
    parts: dict[str, Design] = {}
    for number, one in enumerate(typed, 1):
        with reading.at("parts"):
            path = posixpath.normpath(read_text(one).replace("\\", "/"))
            if path in parts:
                raise BallscrewError(f"{quoted(path)} is listed twice; remove one")
            file = reading.open(f"part:{path}", path, DESIGN_BYTES)
            try:
                parts[path] = read(file, PartFiles(reading, number, posixpath.dirname(path)))
            except InputError as error:
                named = (
                    one if one.file == path else replace(one, file=f"{path}: {one.file}") for one in error.problems
                )
                raise InputError(named) from None
    return parts
