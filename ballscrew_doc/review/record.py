"""What a dossier says of itself: who made it and from which files. Its attachments and its pages must agree on that."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..core.errors import quoted
from ..core.message import Message
from ..design.design import Design
from ..design.files.sources import Attached, SourceFile, fingerprint_of
from ..opening import read_design
from ..report.chapters.dossier import FINGERPRINT_DIGITS
from ..report.publish import MANIFEST_NAME, RESULT_NAME
from ..report.result import Json
from ..report.writers.pdf import WEASYPRINT
from .embedded import Embedded, expecting_shape
from .pages import footer_texts, page_texts
from .printed_letters import UnreadablePages

_VERSION = r"ballscrew-doc (\d[\w.+-]*\w)"
_IN_THE_LAST_APPENDIX = re.compile(rf"(?:Calculated with|Berechnet mit) {_VERSION}")


@dataclass(frozen=True)
class Record:
    manifest: Json
    results: Json
    source: SourceFile
    files: dict[str, SourceFile]  # by key

    @property
    def version(self) -> str:
        return str(self.manifest["version"])

    @property
    def engine(self) -> str:
        return self.manifest.get("engine", WEASYPRINT)

    @property
    def own_templates(self) -> bool:
        return bool(self.manifest["own_templates"])

    @property
    def fingerprint(self) -> str:
        return fingerprint_of(self.source, self.files)

    def design(self) -> Design:
        return read_design(self.source, Attached({key: file.data for key, file in self.files.items()}))


def read_record(dossier: Embedded) -> Record:
    """Raises BallscrewError for one that no release has written."""
    manifest, results = dossier.json(MANIFEST_NAME), dossier.json(RESULT_NAME)
    with expecting_shape(Message("the embedded record", "das eingebettete Protokoll")):
        for key in ("version", "language", "own_templates", "comparison", "renderer"):
            manifest[key]
        for key in ("version", "verdict", "results", "checks"):
            results[key]
        hashes = results["hashes"]
        files = {
            key: SourceFile(name, _content(dossier.contents[name], hashes["files"].get(key)))
            for key, name in manifest["files"].items()
        }
        source = SourceFile(
            Message(
                "the embedded {design_name}", "die eingebettete Datei {design_name}", design_name=dossier.design_name
            ),
            dossier.attachments[dossier.design_name],
        )
    return Record(manifest, results, source, files)


def _content(contents: list[bytes], recorded_hash: object) -> bytes:
    """Releases 1.1.0 to 1.3.0 could give two files one name. The hash tells them apart."""
    return next((one for one in contents if hashlib.sha256(one).hexdigest() == recorded_hash), contents[-1])


def attachment_changes(dossier: Embedded, record: Record) -> Iterator[str]:
    for name, contents in sorted(dossier.contents.items()):
        used = [file.data for file in record.files.values() if file.written == name]
        if len(contents) > 1 and not all(content in used for content in contents):
            yield Message("{name} is embedded twice", "{name} ist zweimal eingebettet", name=name)
    if record.results["hashes"].get("inputs") != record.fingerprint:
        yield Message(
            "the embedded inputs are not those that the dossier was made from",
            "die eingebetteten Eingaben sind nicht die, aus denen der Nachweis erstellt wurde",
        )
    if record.results["version"] != record.manifest["version"]:
        stored = quoted(record.results["version"])
        yield Message(
            "{manifest_name} names the version {version}, but {result_name} {stored}",
            "{manifest_name} nennt die Version {version}, aber {result_name} {stored}",
            manifest_name=MANIFEST_NAME,
            version=quoted(record.version),
            result_name=RESULT_NAME,
            stored=stored,
        )


def stamp_changes(data: bytes, record: Record, layout_is_known: bool) -> Iterator[str]:
    """Otherwise an edited record alone could switch the comparison of the pages off.

    Only the footers and the last appendix count, as a user's own text may cite any version.
    """
    text = " ".join(page_texts(data))
    if not text.strip():
        raise UnreadablePages(
            Message("its pages hold no text that can be read", "seine Seiten enthalten keinen lesbaren Text")
        )
    fingerprint, footers = record.fingerprint[:FINGERPRINT_DIGITS], footer_texts(data)
    in_footers = [re.findall(_VERSION, footer) for footer in footers]
    in_appendix = _IN_THE_LAST_APPENDIX.findall(text)[-1:]
    if layout_is_known:
        each_agrees = all(found == [record.version] for found in (*in_footers, in_appendix))
        differs = not each_agrees or not all(fingerprint in footer for footer in footers)
    else:
        ours = [found for found, footer in zip(in_footers, footers, strict=True) if fingerprint in footer]
        named = {version for found in (*ours, in_appendix) for version in found}
        if not named or fingerprint not in text:
            raise UnreadablePages(
                Message(
                    "its pages do not show the version and the fingerprint where they are looked for",
                    "seine Seiten zeigen Version und Fingerabdruck nicht an der erwarteten Stelle",
                )
            )
        differs = named != {record.version}
    if differs:
        yield Message(
            "the version or the fingerprint on the pages is not that of the embedded record",
            "die Version oder der Fingerabdruck auf den Seiten weicht vom eingebetteten Protokoll ab",
        )
