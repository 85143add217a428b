"""The design's folder: the only place in which the page reads and writes."""

import hashlib
import os
from collections.abc import Collection
from functools import lru_cache
from itertools import chain, count
from pathlib import Path, PureWindowsPath

from ..core.errors import BallscrewError, quoted
from ..core.message import Message
from ..design.files.limits import DESIGN_BYTES, LOGO_BYTES, TABLE_BYTES
from ..design.files.sources import DESIGN_SUFFIXES, read_bytes

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")
PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")
_MOST_LISTED = 200


def inside(folder: Path, written: str) -> Path:
    """The place that a path names, unless it or a link on the way leads out of the folder."""
    path = folder / written.replace("\\", "/")
    # On Windows, even asking where a network path leads would contact that machine.
    if "\0" in written or PureWindowsPath(written).drive.startswith("\\\\") or not _within(path, folder):
        raise BallscrewError(
            Message(
                "{written} lies outside the design's folder, which is all that the page may use; copy it there",
                "{written} liegt außerhalb des Entwurfsordners, und nur diesen darf die Seite verwenden; dorthin "
                "kopieren",
                written=quoted(written),
            )
        )
    return path


def _within(path: Path, folder: Path) -> bool:
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))


def listing(folder: Path, suffixes: Collection[str]) -> list[str]:
    found = (path for path in folder.iterdir() if path.suffix.lower() in suffixes and path.name != "pyproject.toml")
    names = (path.name for path in found if path.name[0] != "." and _within(path, folder) and path.is_file())
    return sorted(name for name in names if name.isprintable())[:_MOST_LISTED]


def size_limit(name: str) -> int:
    suffix = PureWindowsPath(name).suffix.lower()
    return DESIGN_BYTES if suffix in DESIGN_SUFFIXES else LOGO_BYTES if suffix in PICTURE_SUFFIXES else TABLE_BYTES


def free_name(folder: Path, name: str, taken: Collection[str] = ()) -> str:
    """axis.toml, or else axis-2.toml."""
    stem, suffix = os.path.splitext(name)
    names = chain([name], (f"{stem}-{number}{suffix}" for number in count(2)))
    return next(name for name in names if name not in taken and not os.path.lexists(folder / name))


def stamp(folder: Path, written: str) -> str:
    """The hash of a file as it is now, or nothing if it cannot be read."""
    try:
        path = inside(folder, written)
        found = path.stat()
        return _hash(path, (found.st_size, found.st_mtime_ns, found.st_ctime_ns, found.st_ino))
    except (OSError, ValueError, BallscrewError):
        return ""


@lru_cache(maxsize=256)
def _hash(path: Path, state: tuple[int, ...]) -> str:
    return hashlib.sha256(read_bytes(path, TABLE_BYTES)).hexdigest()
