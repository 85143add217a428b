"""Files out. All are written aside first and then moved into place, so an error leaves every file as it was."""

import os
import shutil
import stat
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from ...core.errors import BallscrewError
from ...core.message import Message
from .signals import signals_held

Content = bytes | Iterable[bytes]  # in pieces where the whole would be large


def require_outputs(paths: Iterable[Path], formats: Collection[str], inputs: Collection[Path | None] = ()) -> None:
    for path in paths:
        if path.suffix.lower() not in formats:
            raise BallscrewError(
                Message(
                    "{path}: the suffix picks the format; end the name in one of {formats}",
                    "{path}: die Endung bestimmt das Format; möglich sind {formats}",
                    path=path,
                    formats=" ".join(formats),
                )
            )
        if os.path.exists(path) and any(source and source.exists() and path.samefile(source) for source in inputs):
            raise BallscrewError(
                Message(
                    "{path}: this is one of the inputs; choose another name for the output",
                    "{path}: dies ist eine der Eingaben; für die Ausgabe einen anderen Namen wählen",
                    path=path,
                )
            )
        _require_replaceable(path)


def _require_replaceable(path: Path) -> None:
    """A rename asks only the folder's permission, and would replace a file that is protected."""
    if os.path.isdir(path):
        raise BallscrewError(
            Message(
                "{path}: this is a folder; name a file", "{path}: dies ist ein Ordner; eine Datei nennen", path=path
            )
        )
    if os.path.islink(os.path.realpath(path)):
        raise BallscrewError(
            Message(
                "{path}: this link leads in a circle; remove it, or choose another name",
                "{path}: diese Verknüpfung führt im Kreis; entfernen oder einen anderen Namen wählen",
                path=path,
            )
        )
    if not os.path.exists(path):
        return
    if not os.path.isfile(path):
        raise BallscrewError(
            Message(
                "{path}: this is not a plain file; choose another name",
                "{path}: dies ist keine gewöhnliche Datei; einen anderen Namen wählen",
                path=path,
            )
        )
    if not (path.stat().st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH) and os.access(path, os.W_OK)):
        raise BallscrewError(
            Message(
                "{path}: the file is read-only; make it writable, or choose another name",
                "{path}: die Datei ist schreibgeschützt; den Schutz aufheben oder einen anderen Namen wählen",
                path=path,
            )
        )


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
            Message(
                "{path}: cannot be written ({reason}); close it, or choose another place",
                "{path}: lässt sich nicht schreiben ({reason}); die Datei schließen oder einen anderen Ort wählen",
                path=path,
                reason=error.strerror,
            )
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
        raise BallscrewError(
            Message(
                "{place}: cannot be put back ({reason}); it is kept as {old}",
                "{place}: lässt sich nicht zurücklegen ({reason}); sie bleibt als {old} erhalten",
                place=place,
                reason=error.strerror,
                old=old,
            )
        ) from None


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
            raise BallscrewError(
                Message(
                    "{other} and {path} are the same file; choose another name for one",
                    "{other} und {path} sind dieselbe Datei; für eine einen anderen Namen wählen",
                    other=other,
                    path=path,
                )
            )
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
