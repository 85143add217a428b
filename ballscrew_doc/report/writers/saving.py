"""Files out. All are written aside first and then moved into place, so an error leaves every file as it was."""

import os
import shutil
import stat
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from ...core.errors import BallscrewError
from .signals import signals_held

Content = bytes | Iterable[bytes]  # in pieces where the whole would be large


def require_outputs(paths: Iterable[Path], formats: Collection[str], inputs: Collection[Path | None] = ()) -> None:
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


def _draft(place: Path, content: Iterable[bytes], undo: ExitStack) -> Path:
    for folder in reversed([folder for folder in place.parents if not folder.exists()]):
        folder.mkdir(exist_ok=True)
        undo.callback(_discard, folder)
    undo.callback(_discard, draft := _aside(place, "part"))
    with draft.open("wb") as file:
        file.writelines(content)
    with suppress(OSError):  # there is no old file, or the drive knows no permissions
        shutil.copymode(place, draft)
    return draft


def _keep_a_copy(place: Path, undo: ExitStack) -> Path:
    """The file itself stays where it is, so its name holds a whole file at every moment."""
    undo.callback(_discard, copy := _aside(place, "old"))
    try:
        os.link(place, copy)
    except OSError:  # the drive knows no links
        shutil.copy2(place, copy)
    return copy


def _put_back(old: Path, place: Path) -> None:
    try:
        old.replace(place)
    except OSError as error:
        with suppress(OSError):
            old = old.replace(_aside(place, "kept"))
        raise BallscrewError(f"{place}: cannot be put back ({error.strerror}); it is kept as {old}") from None


def _interruptible(content: Content, stop_if_interrupted: Callable[[], None]) -> Iterator[bytes]:
    for piece in [content] if isinstance(content, bytes) else content:
        stop_if_interrupted()
        yield piece


def write_files(files: Mapping[Path, Content]) -> None:
    """A link is written through. Ctrl+C or SIGTERM leaves all of the old files, or all of the new ones."""
    places: dict[Path, Path] = {}
    for path in files:
        _require_replaceable(path)
        if (other := places.setdefault(Path(os.path.realpath(path)), path)) != path and files[other] != files[path]:
            raise BallscrewError(f"{other} and {path} are the same file; choose another name for one")
    drafts, olds = {}, {}
    with signals_held() as stop_if_interrupted:
        with ExitStack() as undo:
            for number, (place, path) in enumerate(places.items(), 1):
                with _writing(path):
                    drafts[place] = _draft(place, _interruptible(files[path], stop_if_interrupted), undo)
                    # Only the move itself shows that a file is locked, so the earlier moves may have to be undone.
                    if place.exists() and number < len(places):
                        olds[place] = _keep_a_copy(place, undo)
            stop_if_interrupted()
            for place, path in places.items():
                with _writing(path):
                    drafts[place].replace(place)
                undo.callback(partial(_put_back, olds[place]) if place in olds else _discard, place)
            undo.pop_all()
        for old in olds.values():
            _discard(old)
