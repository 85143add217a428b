"""The files that a design refers to, from a folder or from a dossier's attachments."""

import hashlib
import re
import stat
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path, PureWindowsPath
from typing import Protocol

from ...core.errors import BallscrewError, did_you_mean, quoted
from ...core.message import Message
from .limits import MEGABYTE

DESIGN_SUFFIXES = (".toml", ".md")
# What TOML makes of the backslash in "data\runs.csv", and how it was typed.
_ESCAPES = str.maketrans({"\b": r"\b", "\t": r"\t", "\n": r"\n", "\f": r"\f", "\r": r"\r"})


def is_markdown(name: str) -> bool:
    return name.lower().endswith(".md")


def backslash_advice(path: str) -> str:
    forward = re.sub(r"\\+", "/", path[:200])
    return Message(
        "a backslash between double quotes starts an escape; write \"{forward}\" or '{path}'",
        "ein Backslash in doppelten Anführungszeichen leitet ein Sonderzeichen ein; \"{forward}\" oder '{path}' "
        "schreiben",
        forward=forward,
        path=path[:200],
    )


@dataclass(frozen=True)
class SourceFile:
    written: str  # the path as the design has it
    data: bytes
    path: Path | None = None

    @property
    def name(self) -> str:
        return PureWindowsPath(self.written).name

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


def embedded_name(design: SourceFile) -> str:
    """In its dossier, which is the same whatever the file is called."""
    return "design.md" if is_markdown(design.written) else "design.toml"


def fingerprint_of(design: SourceFile, files: Mapping[str, SourceFile]) -> str:
    hashes = [design.sha256, *(files[key].sha256 for key in sorted(files))]
    return hashes[0] if len(hashes) == 1 else hashlib.sha256(" ".join(hashes).encode()).hexdigest()


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        found = path.stat()
        if not stat.S_ISREG(found.st_mode):
            raise BallscrewError(Message("this is not a file; name a file", "dies ist keine Datei; eine Datei nennen"))
        if found.st_size > limit:
            raise BallscrewError(
                Message(
                    "the file is larger than the limit of {limit} MB; shorten it",
                    "die Datei überschreitet die Grenze von {limit} MB; bitte kürzen",
                    limit=limit // MEGABYTE,
                )
            )
        return path.read_bytes()
    except FileNotFoundError:
        beside = (
            [entry.name for entry in path.parent.glob(f"*{path.suffix}")][:500] if path.suffix[1:].isalnum() else []
        )
        raise BallscrewError(
            Message(
                "there is no such file{hint}",
                "diese Datei gibt es nicht{hint}",
                hint=did_you_mean(path.name, beside) or Message("; check the path", "; den Pfad prüfen"),
            )
        ) from None
    except (OSError, ValueError) as error:
        raise BallscrewError(
            Message(
                "the file cannot be read ({reason}); check the path",
                "die Datei ist nicht lesbar ({reason}); den Pfad prüfen",
                reason=getattr(error, "strerror", error),
            )
        ) from None


class Files(Protocol):
    def open(self, key: str, written: str, limit: int) -> SourceFile: ...


@dataclass(frozen=True)
class Folder:
    folder: Path
    asked: list[Path] = field(default_factory=list)  # also those that were not there, for --watch

    def open(self, key: str, written: str, limit: int) -> SourceFile:
        path = self.folder / written.replace("\\", "/")
        self.asked.append(path)
        try:
            return SourceFile(written, read_bytes(path, limit), path)
        except BallscrewError as error:
            if (typed := written.translate(_ESCAPES)) != written:
                raise BallscrewError(f"{quoted(typed)}: " + backslash_advice(typed)) from None
            raise BallscrewError(
                Message("{written}: {error}", "{written}: {error}", written=quoted(written), error=error)
            ) from None


@dataclass(frozen=True)
class Attached:
    """Never touches the disk, whatever paths the design names."""

    by_key: Mapping[str, bytes]

    def open(self, key: str, written: str, limit: int) -> SourceFile:
        if key not in self.by_key or len(self.by_key[key]) > limit:
            raise BallscrewError(
                Message(
                    "{written} is not embedded in the dossier",
                    "{written} ist nicht in den Nachweis eingebettet",
                    written=quoted(written),
                )
            )
        return SourceFile(written, self.by_key[key])
