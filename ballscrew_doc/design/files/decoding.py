"""Bytes to text, for every file that we read."""

import codecs
import re

from ...core.errors import BallscrewError
from ...core.message import Message
from ...core.words.warnings import WarningText, warning

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What German and English engineers type. Any other letter may stem from a different code page.
_UNEXPECTED = re.compile("[^\x00-\x7fäöüÄÖÜßµ°²³·×Øø±–—„“”‘’€‰…\u00a0]")
_CODE_PAGE = warning(
    "file-encoding",
    "{file} is not UTF-8 and was read as Windows-1252. If “{word}” is wrong, save the file as UTF-8.",
    "{file} ist nicht UTF-8 und wurde als Windows-1252 gelesen. Falls „{word}“ falsch ist, als UTF-8 speichern.",
    "A file is not UTF-8, and has letters that other code pages read differently.",
)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > len(start) / 4:
            return encoding
    return "utf-8"


def decoded_start(data: bytes, length: int) -> str:
    """The whole lines among the first bytes, for a first look. What cannot be decoded is left to `decode`."""
    text = data[:length].decode(_encoding(data), "replace")
    return _with_plain_line_ends(text).rpartition("\n")[0]


def _with_plain_line_ends(text: str) -> str:
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def decode(data: bytes, name: str, warnings: list[WarningText]) -> str:
    """The text with plain line ends."""
    encoding = _encoding(data)
    try:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            if encoding != "utf-8":
                raise
            text = data.decode("cp1252")
            if odd := _UNEXPECTED.search(text):
                word = text[max(odd.start() - 10, 0) : odd.end() + 10]
                warnings.append(_CODE_PAGE(file=name, word=" ".join(word.split())))
    except UnicodeDecodeError as error:
        raise BallscrewError(
            Message(
                "byte {line} is not UTF-8, UTF-16 or Windows-1252; save the file as UTF-8",
                "Byte {line} ist weder UTF-8 noch UTF-16 oder Windows-1252; die Datei als UTF-8 speichern",
                line=error.start,
            )
        ) from None
    text = text.rstrip("\x1a\x00").lstrip("\ufeff")
    if "\x00" in text:
        raise BallscrewError(
            Message(
                "this is not a text file; save it as UTF-8 text", "dies ist keine Textdatei; als UTF-8-Text speichern"
            )
        )
    return _with_plain_line_ends(text)
