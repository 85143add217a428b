"""What a dossier's PDF holds. It is read as data: nothing in it is run, and no path in it is followed."""

import io
import json
import logging
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import pypdf

from ..core.errors import BallscrewError
from ..core.message import Message
from ..design.files.limits import TABLE_BYTES
from ..design.files.sources import read_bytes
from ..report.publish import DESIGN_NAMES, MANIFEST_NAME, RESULT_NAME

_SIGNATURE = Message("a signature outside its cell", "eine Signatur außerhalb ihres Felds")


@dataclass(frozen=True)
class Comment:
    page: int
    kind: str
    author: str
    text: str
    effect: Literal["draws", "icon", "leads out"]
    area: tuple[float, ...] = ()  # of a signature
    field: str = ""

    @property
    def paints(self) -> bool:
        return self.effect != "leads out"

    def __str__(self) -> str:
        by, text = (
            Message(" by {author}", " von {author}", author=self.author) if self.author else "",
            f": {self.text}" if self.text else "",
        )
        remark = {
            "draws": Message(
                "; it draws on the page, so look at what lies under it{text}",
                "; er zeichnet auf die Seite, daher nachsehen, was darunter liegt{text}",
                text=text,
            ),
            "icon": Message(
                "{text} (its icon draws on the page, so look at what lies under it)",
                "{text} (sein Symbol liegt auf der Seite, daher nachsehen, was darunter liegt)",
                text=text,
            ),
            "leads out": Message(
                "; it leads out of the file{text}", "; er führt aus der Datei hinaus{text}", text=text
            ),
        }
        return Message(
            "page {page}: {kind}{by}{remark}",
            "Seite {page}: {kind}{by}{remark}",
            page=self.page,
            kind=self.kind,
            by=by,
            remark=remark[self.effect],
        )


@dataclass(frozen=True)
class Embedded:
    path: Path
    data: bytes
    contents: dict[str, list[bytes]]  # by an attachment's name; more than one only if they differ
    comments: list[Comment]
    as_stored: bytes = b""  # `data` is unlocked, which would break a signature
    signed_places: Sequence[Comment] = ()  # the filled signature fields

    @property
    def attachments(self) -> dict[str, bytes]:
        return {name: contents[-1] for name, contents in self.contents.items()}

    @property
    def design_name(self) -> str:
        return next((name for name in DESIGN_NAMES if name in self.contents), DESIGN_NAMES[0])

    def json(self, name: str) -> dict[str, Any]:
        if name not in self.attachments:
            raise BallscrewError(
                Message("the embedded {name} is missing", "die eingebettete Datei {name} fehlt", name=name)
            )
        return read_json(
            self.attachments[name], Message("the embedded {name}", "die eingebettete Datei {name}", name=name)
        )


def read_json(data: bytes, what: str) -> dict[str, Any]:
    def refuse(constant: str) -> None:
        raise ValueError(constant)

    try:
        document = json.loads(data, parse_constant=refuse)
    except (ValueError, RecursionError):
        raise BallscrewError(Message("{what} is not JSON", "{what} ist kein JSON", what=what)) from None
    if not isinstance(document, dict):
        raise BallscrewError(
            Message("{what} is not a result of ballscrew-doc", "{what} ist kein Ergebnis von ballscrew-doc", what=what)
        )
    return document


@contextmanager
def expecting_shape(what: str) -> Iterator[None]:
    """JSON from outside may hold anything where we expect our own structure."""
    try:
        yield
    except (KeyError, TypeError, AttributeError, ValueError, IndexError, ArithmeticError) as error:
        raise BallscrewError(
            Message(
                "{what} does not have the structure of a result of ballscrew-doc ({error})",
                "{what} hat nicht den Aufbau eines Ergebnisses von ballscrew-doc ({error})",
                what=what,
                error=repr(error),
            )
        ) from None


def _entry(dictionary: Any, key: str, default: Any = None) -> Any:
    """Unlike `get`, indexing follows a reference."""
    return dictionary[key] if key in dictionary else default  # noqa: SIM401


def _has_border(link: Any) -> bool:
    """A link that says nothing of its border has one. Viewers differ in which of the two entries they obey."""
    widths = [_entry(link["/BS"], "/W", 1)] if "/BS" in link else []
    if "/Border" in link:
        widths.append(link["/Border"][2].get_object() if len(link["/Border"]) > 2 else 1)
    return not widths or any(width != 0 for width in widths)


def _effect(kind: str, annotation: Any) -> Literal["draws", "icon", "leads out"] | None:
    """A viewer makes up an appearance for any other kind that has none."""
    if "/AP" in annotation:
        return "draws"
    if kind == "Link":
        action = _entry(annotation, "/A", {"/S": "/GoTo"})
        stays = _entry(action, "/S") == "/GoTo" and "/Next" not in action and "/AA" not in annotation
        return "draws" if _has_border(annotation) else None if stays else "leads out"
    is_open = _entry(annotation, "/Open", False) != False  # noqa: E712 (pypdf's booleans are all truthy)
    if kind == "Popup" and "/Parent" in annotation and not is_open:
        return None  # the closed window of a comment that is listed itself
    return "icon" if kind == "Text" and not is_open else "draws"


def _inherited(widget: Any, key: str) -> Any:
    return _entry(widget, key, _entry(_entry(widget, "/Parent", {}), key))


def _signature(page: int, widget: Any) -> Iterator[Comment]:
    """An empty field is nothing, unless it shows something."""
    if _inherited(widget, "/V") is not None:
        area = tuple(float(edge) for edge in _entry(widget, "/Rect", ()))
        yield Comment(page, _SIGNATURE, "", "", "draws", area, str(_inherited(widget, "/T"))[:80])
        return
    looks = [one.get_object() for one in _entry(widget, "/AP", {}).values()]
    if "/MK" in widget or not all(hasattr(one, "get_data") and not one.get_data().strip() for one in looks):
        yield Comment(page, "an empty signature field", "", "", "draws")


def _comments(reader: pypdf.PdfReader) -> Iterator[Comment]:
    for number, page in enumerate(reader.pages, 1):
        for annotation in (entry.get_object() for entry in page.annotations or ()):
            kind = str(_entry(annotation, "/Subtype", "/?"))[1:]
            if kind == "Widget" and _inherited(annotation, "/FT") == "/Sig":
                yield from _signature(number, annotation)
            elif effect := _effect(kind, annotation):
                author, text = (str(_entry(annotation, key, ""))[:300] for key in ("/T", "/Contents"))
                yield Comment(number, kind, author, text, effect)


def _contents(file: Any) -> Iterable[bytes]:
    """An attachment can hold a stream for each kind of system, and viewers differ in which they open."""
    streams = file.pdf_object["/EF"]
    return dict.fromkeys([file.content, *(streams[key].get_data() for key in streams)])


def _unlocked(data: bytes) -> bytes:
    """A file that is locked against editing is encrypted, with an empty password. pypdf alone cannot undo AES."""
    if b"/Encrypt" not in data:
        return data
    import pypdfium2

    try:
        document = pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code == pypdfium2.raw.FPDF_ERR_PASSWORD:
            raise BallscrewError(
                Message(
                    "it opens only with a password; save a copy without one",
                    "die Datei öffnet sich nur mit Kennwort; eine Kopie ohne Kennwort speichern",
                )
            ) from None
        raise
    if pypdfium2.raw.FPDF_GetSecurityHandlerRevision(document) == -1:
        return data
    document.save(copy := io.BytesIO(), flags=pypdfium2.raw.FPDF_REMOVE_SECURITY)
    return copy.getvalue()


def open_dossier(path: Path, data: bytes | None = None) -> Embedded:
    """With `data`, the path only names it."""
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        data = _unlocked(stored := read_bytes(path, TABLE_BYTES) if data is None else data)
        # A long trace unpacks to more than pypdf allows by default.
        with pypdf.apply_configuration(
            zlib_maximum_output_length=TABLE_BYTES, maximum_declared_stream_length=TABLE_BYTES
        ):
            reader = pypdf.PdfReader(io.BytesIO(data))
            files = [(file.name, content) for file in reader.attachment_list for content in _contents(file)]
        comments = list(_comments(reader))
    except BallscrewError as error:
        raise BallscrewError(Message("{path}: {error}", "{path}: {error}", path=path, error=error)) from None
    except Exception as error:  # pypdf lets many kinds through for a damaged file
        raise BallscrewError(
            Message(
                "{path}: this is not a readable PDF ({name}); give a dossier",
                "{path}: dies ist kein lesbares PDF ({name}); einen Nachweis angeben",
                path=path,
                name=type(error).__name__,
            )
        ) from None
    contents: dict[str, list[bytes]] = {}
    for name, content in dict.fromkeys(files):
        contents.setdefault(name, []).append(content)
    if not {*DESIGN_NAMES, RESULT_NAME, MANIFEST_NAME} & contents.keys():
        raise BallscrewError(
            Message(
                "{path}: no design is embedded; only the dossier of a design has one, and no printed copy",
                "{path}: es ist kein Entwurf eingebettet; nur der Nachweis eines Entwurfs enthält einen, eine "
                "gedruckte Kopie nicht",
                path=path,
            )
        )
    signed = [comment for comment in comments if comment.kind == _SIGNATURE]
    return Embedded(path, data, contents, [one for one in comments if one not in signed], stored, signed)
