"""Files out. All are written aside first and then moved into place, so an error leaves every file as it was."""

import os
import shutil
import stat
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ...core.errors import BallscrewError

Content = bytes | Iterable[bytes]  # in pieces where the whole would be large


def require_outputs(paths: Iterable[Path], formats: Sequence[str], inputs: Collection[Path | None] = ()) -> None:
    for path in paths:
        if path.suffix.lower() not in formats:
            raise BallscrewError(f"{path}: the suffix picks the format; end the name in one of {' '.join(formats)}")
        if os.path.exists(path) and any(source and source.exists() and path.samefile(source) for source in inputs):
            raise BallscrewError(f"{path}: this is one of the inputs; choose another name for the output")
        _require_replaceable(path)


def _require_replaceable(path: Path) -> None:
    """A rename asks only the folder's permission, and would replace a file that is protected."""
    if os.path.isdir(path):
        raise BallscrewError(f"{path}: this is a folder; name a file")
    if os.path.islink(os.path.realpath(path)):
        raise BallscrewError(f"{path}: this link leads in a circle; remove it, or choose another name")
    if not os.path.exists(path):
        return
    if not os.path.isfile(path):
        raise BallscrewError(f"{path}: this is not a plain file; choose another name")
    if not (path.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH) and os.access(path, os.W_OK)):
        raise BallscrewError(f"{path}: the file is read-only; make it writable, or choose another name")


def _aside(place: Path, suffix: str) -> Path:
    return place.with_name(f".{os.urandom(8).hex()}.{suffix}")


def _discard(path: Path) -> None:
    with suppress(OSError):
        path.rmdir() if path.is_dir() else path.unlink()


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise BallscrewError(
            f"{path}: cannot be written ({error.strerror}); close it, or choose another place"
        ) from None


def _draft(place: Path, content: Content, undo: ExitStack) -> Path:
    for folder in reversed([folder for folder in place.parents if not folder.exists()]):
        folder.mkdir(exist_ok=True)
        undo.callback(_discard, folder)
    undo.callback(_discard, draft := _aside(place, "part"))
    with draft.open("wb") as file:
        file.writelines([content] if isinstance(content, bytes) else content)
    with suppress(OSError):  # there is no old file, or the drive knows no permissions
        shutil.copymode(place, draft)
    return draft


def _put_back(old: Path, place: Path) -> None:
    try:
        old.replace(place)
    except OSError as error:
        raise BallscrewError(f"{place}: cannot be put back ({error.strerror}); it is kept as {old}") from None


def write_files(files: Mapping[Path, Content]) -> None:
    """A link is written through."""
    places: dict[Path, Path] = {}
    for path in files:
        _require_replaceable(path)
        if (other := places.setdefault(Path(os.path.realpath(path)), path)) != path and files[other] != files[path]:
            raise BallscrewError(f"{other} and {path} are the same file; choose another name for one")
    drafts, olds = {}, []
    with ExitStack() as undo:
        for place, path in places.items():
            with _writing(path):
                drafts[place] = _draft(place, files[path], undo)
        # Only the move itself shows that a file is locked, so the old ones are kept until the last has succeeded.
        for number, (place, path) in enumerate(places.items(), 1):
            with _writing(path):
                if not place.exists():
                    undo.callback(_discard, place)
                elif number < len(places):
                    olds.append(place.replace(_aside(place, "old")))
                    undo.callback(_put_back, olds[-1], place)
                drafts[place].replace(place)
        undo.pop_all()
    for old in olds:
        _discard(old)
