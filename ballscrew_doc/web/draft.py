"""A design that is being worked on. The browser holds it, and sends it with each question."""

import base64
import codecs
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ..core.errors import BallscrewError, InputError, Problem, quoted
from ..core.message import Message
from ..core.words.text import LANGUAGES
from ..design.design import Design
from ..design.files.decoding import decode
from ..design.files.limits import DESIGN_BYTES, MEGABYTE, TABLE_BYTES
from ..design.files.sources import Folder, SourceFile, read_bytes
from ..opening import read_design
from ..resources import shipped
from .folder import inside, stamp
from .messages import Question


def _found_again(folder: Path, written: str, id: str) -> bytes | None:
    """A new server has lost its uploads, but an example's table ships with it, and a saved one is in the folder."""
    for place in (shipped("reports"), folder):
        if id and stamp(place, written) == id:
            return read_bytes(inside(place, written), TABLE_BYTES)
    return None


@dataclass(frozen=True)
class Draft:
    folder: Path
    language: str = "en"
    name: str = "design.toml"
    text: str = ""
    original: bytes = b""  # the file as it was opened or last saved
    files: Mapping[str, bytes | None] = field(default_factory=dict)  # not yet in the folder; None if no longer kept
    ids: Mapping[str, str] = field(default_factory=dict)  # their hashes
    read: dict[str, str] = field(default_factory=dict)  # the hash of each file that an answer rests on

    @staticmethod
    def of(question: Question) -> "Draft":
        """Raises TypeError or ValueError for what the page never sends."""
        sent = dict(question.sent.get("draft") or {})
        name, text, files = sent.get("name", Draft.name), sent.get("text", ""), dict(sent.get("files", {}))
        language = question.sent.get("language", "en")
        if language not in LANGUAGES or not all(isinstance(one, str) for one in (name, text, *files, *files.values())):
            raise TypeError("draft")
        (name + text).encode()  # half a surrogate pair is no text
        uploads = {
            written: question.uploads[id] if id in question.uploads else _found_again(question.folder, written, id)
            for written, id in files.items()
        }
        return Draft(question.folder, language, name, text, base64.b64decode(sent.get("original", "")), uploads, files)

    def stamp(self, written: str) -> str:
        return self.ids.get(written) or stamp(self.folder, written)

    @property
    def data(self) -> bytes:
        """The bytes that Save writes. A dossier's fingerprint is theirs, so an unchanged text keeps them all."""
        if self.text == decode(self.original, self.name, []):
            return self.original
        mark = codecs.BOM_UTF8 if self.original.startswith(codecs.BOM_UTF8) else b""
        data = mark + self.text.replace("\n", "\r\n" if b"\r\n" in self.original.replace(b"\0", b"") else "\n").encode()
        if len(data) > DESIGN_BYTES:
            message = Message(
                "the text is larger than the limit of {limit} MB; shorten it",
                "der Text überschreitet die Grenze von {limit} MB; bitte kürzen",
                limit=DESIGN_BYTES // MEGABYTE,
            )
            raise InputError([Problem("", message)], self.name)
        return data

    def open(self, key: str, written: str, limit: int) -> SourceFile:
        """A file that the design names: one that came with it, or else one in the folder."""
        self.read[written] = self.stamp(written)  # first, so that a change during the reading is noticed later
        if written not in self.files:
            inside(self.folder, written)
            return Folder(self.folder).open(key, written, limit)
        if (data := self.files[written]) is None:
            raise BallscrewError(
                Message(
                    "{written} was never saved, and the server no longer has it; give it again",
                    "{written} wurde nie gespeichert, und der Server hat die Datei nicht mehr; bitte erneut angeben",
                    written=quoted(written),
                )
            )
        if len(data) > limit:
            raise BallscrewError(
                Message(
                    "{written} is larger than the limit of {limit} MB; shorten it",
                    "{written} überschreitet die Grenze von {limit} MB; bitte kürzen",
                    written=quoted(written),
                    limit=limit // MEGABYTE,
                )
            )
        return SourceFile(written, data)

    def design(self) -> Design:
        return read_design(SourceFile(self.name, self.data), self)
