"""Recomputing a dossier from its PDF alone, and comparing both its results and its pages.

A change is reported only on evidence. Whatever keeps the audit from its work is reported as that.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path

from ..core.algebra.timelimit import TooSlowToReplay, replaying
from ..core.errors import BallscrewError, quoted
from ..core.message import Message, listed_with
from ..core.runs.calculation import Calculation
from ..core.units.systems import showing
from ..core.words.text import LANGUAGES
from ..design.design import Design
from ..progress import doing
from ..report.chapters.detail import DETAILS
from ..report.chapters.dossier import FINGERPRINT_DIGITS
from ..report.document import Document
from ..report.publish import MANIFEST_FORMAT, MANIFEST_NAME, PREVIOUS_NAME, RESULT_NAME, Wishes, document_for, proved
from ..report.result import Json, result_json
from ..report.writers.pdf import TYPST, WEASYPRINT, is_installed, render_pdf, renderer
from ..report.writers.signature_fields import Cell, signature_cells
from ..version import __version__
from .differences import differences, since_release
from .embedded import Comment, Embedded, open_dossier
from .page_one import PageOne, is_printed
from .pages import font_names, page_changes, page_texts, producer, without_added_pages
from .printed_letters import UnreadablePages
from .printed_text import PrintedText
from .record import Record, attachment_changes, read_record, stamp_changes
from .releases import RELEASED, is_later
from .signatures import Signature, signatures_of, trusted_certificates

_MOST_CHANGES = 40


@dataclass(frozen=True)
class Recomputed:
    design: Design
    calculation: Calculation
    wishes: Wishes  # as the dossier was made


@dataclass
class Audit:
    changes: list[str] = field(default_factory=list)  # the evidence that the file differs from what its inputs give
    obstacles: list[str] = field(default_factory=list)  # what kept the audit from its work
    remarks: list[str] = field(default_factory=list)
    corrections: list[str] = field(default_factory=list)  # what later releases corrected, and what that moved
    overturned: bool = False  # by them: the verdict or the status of a check no longer holds
    why_not_pages: str = ""  # why the pages were not compared with a new drawing, and what was done instead
    needs_templates: bool = False
    recomputed: Recomputed | None = None
    added_pages: list[int] = field(default_factory=list)  # before or after ours
    signatures: list[Signature] = field(default_factory=list)  # those that are intact
    comments: list[Comment] = field(default_factory=list)

    @property
    def fails(self) -> bool:
        is_doubted = self.added_pages or any(one.is_trusted is False for one in self.signatures)
        return bool(self.changes or self.obstacles or self.needs_templates or self.overturned or is_doubted)

    @contextmanager
    def trying(self, what: str) -> Iterator[None]:
        """An error inside the block is an obstacle, and the audit goes on with whatever else it can do."""
        try:
            yield
        except TooSlowToReplay as slow:
            self.obstacles.append(
                Message(
                    "{what}: this machine ran out of time on the {slow}; try a faster one",
                    "{what}: dieser Rechner hat das Zeitlimit überschritten ({slow}); einen schnelleren verwenden",
                    what=what,
                    slow=slow,
                )
            )
        except BallscrewError as error:
            self.obstacles.append(listed_with(": ", (what, error)))
        except Exception as error:
            self.obstacles.append(listed_with(": ", (what, repr(error)[:300])))


def audit(dossier: Embedded, templates: Path | None = None, trust: Sequence[Path] = ()) -> Audit:
    if templates is not None and not templates.is_dir():
        raise BallscrewError(
            Message(
                "{templates}: there is no such folder; name the folder that holds the dossier's templates",
                "{templates}: diesen Ordner gibt es nicht; den Ordner mit den Vorlagen des Nachweises nennen",
                templates=templates,
            )
        )
    found, trusted = Audit(comments=[*dossier.comments, *dossier.signed_places]), trusted_certificates(trust)
    with found.trying(Message("it cannot be recomputed", "er lässt sich nicht nachrechnen")):
        if record := _record(dossier, found):
            ours = dossier.data
            with suppress(UnreadablePages):  # comparing them says so
                ours, found.added_pages = without_added_pages(ours, record.fingerprint[:FINGERPRINT_DIGITS])
            if record.own_templates:  # they may have pages without our footer
                ours, found.added_pages = dossier.data, []
            _Comparison(replace(dossier, data=ours), record, templates, found).run()
    if dossier.signed_places or b"/ByteRange" in dossier.as_stored:
        with found.trying(Message("its signatures cannot be checked", "seine Signaturen lassen sich nicht prüfen")):
            _check_signatures(dossier, trusted, found)
    if trusted and not found.signatures and not found.changes:
        found.obstacles.append(
            Message(
                "--trust names a certificate, but nobody has signed it",
                "--trust nennt ein Zertifikat, aber niemand hat ihn signiert",
            )
        )
    found.changes = list(dict.fromkeys(found.changes))[:_MOST_CHANGES]
    return found


def _check_signatures(dossier: Embedded, trusted: Sequence[object], found: Audit) -> None:
    for signature in signatures_of(dossier.as_stored, trusted):
        if not signature.is_intact:
            found.changes.append(
                Message(
                    "the signature {field} is broken: the file is not the one that was signed",
                    "die Signatur {field} ist ungültig: die Datei ist nicht die signierte",
                    field=signature.field,
                )
            )
            continue
        found.signatures.append(signature)
        if signature.length < len(dossier.as_stored):
            signed = open_dossier(dossier.path, dossier.as_stored[: signature.length])
            changes = [*page_changes(dossier.data, signed.data)]
            changes += [Message("its attachments were changed", "seine Anhänge wurden geändert")] * (
                signed.contents != dossier.contents
            )
            found.changes += [
                Message(
                    "after the signature {field}, {change}",
                    "nach der Signatur {field}: {change}",
                    field=signature.field,
                    change=change,
                )
                for change in changes
            ]
    if found.recomputed:
        first_page = next(number for number in count() if number + 1 not in found.added_pages)
        cells = signature_cells(dossier.data, found.recomputed.wishes.language or "en", first_page)
        intact = {signature.field for signature in found.signatures}
        in_cells = [one for one in dossier.signed_places if one.field in intact and _covers_nothing(one, cells)]
        found.comments = [one for one in found.comments if one not in in_cells]


def _covers_nothing(signature: Comment, cells: Sequence[Cell]) -> bool:
    """It lies within a cell, or has no size."""
    if len(signature.area) != 4:
        return False
    (left, right), (bottom, top) = sorted(signature.area[::2]), sorted(signature.area[1::2])
    return (left == right and bottom == top) or any(
        cell.page + 1 == signature.page
        and min(left - cell.area[0], bottom - cell.area[1], cell.area[2] - right, cell.area[3] - top) > -1
        for cell in cells
    )


def _record(dossier: Embedded, found: Audit) -> Record | None:
    try:
        stated_format = dossier.json(MANIFEST_NAME).get("format")
        if isinstance(stated_format, int) and stated_format > MANIFEST_FORMAT:
            found.obstacles.append(
                Message(
                    "the dossier's format is newer than this version reads; update ballscrew-doc",
                    "das Format des Nachweises ist neuer, als diese Version lesen kann; ballscrew-doc aktualisieren",
                )
            )
            return None
        if stated_format != MANIFEST_FORMAT:
            raise BallscrewError(
                Message(
                    "the embedded {manifest_name} names no format",
                    "die eingebettete Datei {manifest_name} nennt kein Format",
                    manifest_name=MANIFEST_NAME,
                )
            )
        return read_record(dossier)
    except BallscrewError as error:
        found.changes.append(
            Message("it cannot be recomputed: {error}", "er lässt sich nicht nachrechnen: {error}", error=error)
        )
        return None


@dataclass
class _Comparison:
    dossier: Embedded
    record: Record
    templates: Path | None
    found: Audit

    def run(self) -> None:
        record, found, version = self.record, self.found, self.record.version
        found.changes += attachment_changes(self.dossier, record)
        if version == __version__:
            with replaying(map(str, record.manifest.get("out_of_time", ()))):
                self.with_this_release()
        elif version in RELEASED:
            self.compare_stamps()
            self.with_an_earlier_release()
        elif is_later(version):
            self.compare_stamps(layout_is_known=False)
            found.obstacles.append(
                Message(
                    "version {version} made it, and this is {other_version}; update ballscrew-doc",
                    "Version {version} hat ihn erstellt, und dies ist {other_version}; ballscrew-doc aktualisieren",
                    version=version,
                    other_version=__version__,
                )
            )
        else:
            found.changes.append(
                Message(
                    "it names the version {version}, which is no release of ballscrew-doc",
                    "er nennt die Version {version}, die keine veröffentlichte Version von ballscrew-doc ist",
                    version=quoted(version),
                )
            )
            self.compare_stamps()

    def compare_stamps(self, layout_is_known: bool = True) -> None:
        with self.found.trying(
            Message(
                "its version and fingerprint cannot be confirmed",
                "Version und Fingerabdruck lassen sich nicht bestätigen",
            )
        ):
            is_known = layout_is_known and not self.record.own_templates
            self.found.changes += stamp_changes(self.dossier.data, self.record, is_known)

    def recompute(self) -> tuple[Recomputed, Json]:
        record, found, language = self.record, self.found, self.record.manifest["language"]
        detail = record.manifest.get("detail", "full")
        if record.manifest.get("has_previous") and PREVIOUS_NAME not in self.dossier.contents:
            found.changes.append(
                Message(
                    "the embedded {previous_name} is missing",
                    "die eingebettete Datei {previous_name} fehlt",
                    previous_name=PREVIOUS_NAME,
                )
            )
        if language not in LANGUAGES or record.engine not in (WEASYPRINT, TYPST) or detail not in DETAILS:
            found.changes.append(
                Message(
                    "it names a language, an engine or a level of detail that its version does not have",
                    "er nennt eine Sprache, eine Engine oder einen Umfang, die seine Version nicht kennt",
                )
            )
            raise BallscrewError(Message("the record is not valid", "das Protokoll ist ungültig"))
        design = record.design()
        if record.results["hashes"].get("inputs") != design.fingerprint:
            found.changes.append(
                Message(
                    "the embedded inputs are not those that the dossier was made from",
                    "die eingebetteten Eingaben sind nicht die, aus denen der Nachweis erstellt wurde",
                )
            )
        manifest = record.manifest
        previous = self.dossier.json(PREVIOUS_NAME) if manifest.get("has_previous") else None
        wishes = Wishes(language, None, record.engine, manifest.get("detail"), previous, manifest["comparison"])
        found.recomputed = again = Recomputed(design, proved(design.calculate()), wishes)
        found.remarks += self.remarks_on(again)
        return again, result_json(design, again.calculation)

    def remarks_on(self, again: Recomputed) -> Iterator[str]:
        manifest = self.record.manifest
        ours = {self.dossier.design_name, RESULT_NAME, MANIFEST_NAME, *manifest["files"].values()}
        if manifest.get("has_previous"):
            ours.add(PREVIOUS_NAME)
            yield Message(
                "The values of the previous revision are shown as recorded; audit that dossier to confirm them.",
                "Die Werte der vorigen Revision stehen da wie aufgezeichnet; zur Bestätigung jenen Nachweis "
                "nachrechnen.",
            )
        for name in (name for name in self.dossier.contents if name not in ours):
            yield Message(
                "{name} is attached too, and is no part of the dossier.",
                "{name} ist ebenfalls angehängt und gehört nicht zum Nachweis.",
                name=name,
            )
        # As this design uses them: without the factors and terms for keys that it does not give.
        plain = {id: one.plain for id, one in again.design.model.equations.items()}
        equations, digests = {**plain, **again.calculation.equations}, self.record.results["hashes"]["each_equation"]
        if changed := [id for id, digest in digests.items() if id not in equations or equations[id].digest != digest]:
            yield Message(
                "These equations have changed since: {changed}.",
                "Diese Gleichungen haben sich seither geändert: {changed}.",
                changed=", ".join(changed),
            )
        if manifest["comparison"]:
            yield Message(
                "The comparison of the catalogue is shown as recorded; it was not recomputed.",
                "Der Katalogvergleich steht da wie aufgezeichnet; er wurde nicht nachgerechnet.",
            )
        if ran_out := manifest.get("out_of_time"):
            yield Message(
                "These ran out of time when it was made, and were not tried again: {ran_out}.",
                "Diese Aufgaben überschritten beim Erstellen das Zeitlimit und wurden nicht erneut versucht: "
                "{ran_out}.",
                ran_out=", ".join(map(str, ran_out)),
            )

    def with_this_release(self) -> None:
        record, found = self.record, self.found
        try:
            again, fresh = self.recompute()
        except Exception:
            self.compare_stamps()
            raise
        found.changes += differences("", {"results": None} | record.results, fresh, whole=True)  # results come first
        if record.own_templates and (self.templates is None or not is_installed(record.engine)):
            lacking = (
                Message("give them with --templates", "sie mit --templates angeben")
                if self.templates is None
                else Message("drawing them needs Pango", "zum Zeichnen ist Pango nötig")
            )
            found.why_not_pages = Message(
                "the audit could not check them, as the dossier has its own templates; {lacking}",
                "sie ließen sich nicht prüfen, da der Nachweis eigene Vorlagen hat; {lacking}",
                lacking=lacking,
            )
            found.needs_templates = True
            self.compare_stamps()
            return
        with found.trying(Message("its pages cannot be compared", "seine Seiten lassen sich nicht vergleichen")):
            doing("preparing the pages anew")
            document = document_for(again.design, again.calculation, again.wishes)
            if is_installed(record.engine):
                self.compare_with_a_new_drawing(document)
            else:
                self.read_back(document)
                found.why_not_pages = Message(
                    "WeasyPrint drew them, and the Pango library that it needs was not found. Instead, every page was "
                    "read back: each word, value, formula and plot must be there, in its order and visible, and "
                    "nothing else. Logos, figures from files, bars and shades of grey were not compared",
                    "WeasyPrint hat sie gezeichnet, und die dafür nötige Bibliothek Pango wurde nicht gefunden. "
                    "Stattdessen wurde jede Seite zurückgelesen: jedes Wort, jeder Wert, jede Formel und jedes "
                    "Diagramm muss in seiner Reihenfolge sichtbar da sein, und sonst nichts. Logos, Bilder aus "
                    "Dateien, Balken und Grautöne wurden nicht verglichen",
                )

    def read_back(self, document: Document) -> None:
        from .reading_back.layout import read_back

        doing("reading the pages back")
        self.found.changes += read_back(self.dossier.data, document)

    def compare_with_a_new_drawing(self, document: Document) -> None:
        record, found = self.record, self.found
        doing("drawing the pages anew")
        expected = render_pdf(document, self.templates if record.own_templates else None, record.engine)
        changes = list(page_changes(self.dossier.data, expected))
        if not changes or not (excuse := self.why_pages_may_differ(expected)):
            found.changes += changes
            return
        if not record.own_templates:
            self.read_back(document)
        if not found.changes:
            read = (
                ""
                if record.own_templates
                else Message(
                    " All pages were read back, and that showed no change.",
                    " Alle Seiten wurden zurückgelesen, dabei zeigte sich keine Änderung.",
                )
            )
            found.obstacles.append(
                Message(
                    "its pages differ from a new drawing, but {excuse}.{read}",
                    "seine Seiten weichen von einer neuen Zeichnung ab, aber {excuse}.{read}",
                    excuse=excuse,
                    read=read,
                )
            )

    def why_pages_may_differ(self, expected: bytes) -> str:
        data, drawn_by, here = self.dossier.data, self.record.manifest["renderer"], renderer(self.record.engine)
        if drawn_by != here:
            return Message(
                "they were drawn by {drawn_by}, and this machine has {here}",
                "sie wurden von {drawn_by} gezeichnet, und dieser Rechner hat {here}",
                drawn_by=str(drawn_by)[:80],
                here=here,
            )
        if (saved_by := producer(data)) != producer(expected):
            return Message(
                "the file was saved again by {saved_by}; ask for the original",
                "die Datei wurde von {saved_by} neu gespeichert; das Original anfordern",
                saved_by=saved_by[:80] or Message("another program", "einem anderen Programm"),
            )
        if self.record.own_templates and font_names(expected) - font_names(data):
            return Message(
                "its templates take fonts from the machine, and this one has others",
                "seine Vorlagen verwenden Schriften des Rechners, und dieser hat andere",
            )
        return ""

    def with_an_earlier_release(self) -> None:
        record, found, stored = self.record, self.found, self.record.results
        try:
            again, fresh = self.recompute()
        except BallscrewError:
            found.remarks.append(
                Message(
                    "It was made by version {version}, which took some inputs that are refused now. If that is the "
                    "cause, its results are in doubt: --extract the inputs and correct them.",
                    "Er wurde mit Version {version} erstellt, die einige heute abgelehnte Eingaben annahm. Ist das "
                    "die Ursache, sind seine Ergebnisse zweifelhaft: die Eingaben mit --extract entnehmen und "
                    "berichtigen.",
                    version=record.version,
                )
            )
            raise
        found.why_not_pages = Message(
            "the dossier was made by version {version}, and this is {other_version}. Only the verdict, the checks and "
            "the main results on page one were read; -o writes the dossier anew",
            "der Nachweis wurde mit Version {version} erstellt, und dies ist {other_version}. Gelesen wurden nur das "
            "Ergebnis, die Nachweise und die Hauptwerte auf Seite eins; -o schreibt den Nachweis neu",
            version=record.version,
            other_version=__version__,
        )
        with showing(again.design.units):
            since = since_release(record.version, again.design, again.calculation, stored, fresh)
            found.corrections, found.overturned = since.explained, since.overturned
            found.changes += since.unexplained
            with found.trying(Message("its pages cannot be read", "seine Seiten sind nicht lesbar")):
                self.compare_page_one(again, fresh, since.moved_results)

    def compare_page_one(self, again: Recomputed, fresh: Json, moved_results: list[str]) -> None:
        stored, found = self.record.results, self.found
        # Many checks, long names or a long title push the rest of page one on to the next.
        words = [*(check["name"] for check in stored["checks"].values()), *again.design.texts.values()]
        pages = 2 + len(stored["checks"]) // 20 + sum(map(len, words)) // 1000
        page_one = PageOne(
            PrintedText(self.dossier.data, pages), stored, fresh, again.calculation, again.wishes.language or "en"
        )
        changes = page_one.changes()
        # What a correction moved cannot be recomputed, but the record and the pages must at least agree on it.
        text = " ".join(page_texts(self.dossier.data))
        changes += [
            Message(
                "results.{name}.value: the dossier has {value}, which its pages do not show",
                "results.{name}.value: der Nachweis enthält {value}, was seine Seiten nicht zeigen",
                name=name,
                value=stored["results"][name]["value"],
            )
            for name in moved_results
            if text.strip() and not is_printed(text, stored["results"][name], again.design.model.symbols.get(name))
        ]
        found.obstacles += page_one.unreadable
        if self.record.own_templates:
            found.obstacles += [
                Message(
                    "{change}; its own templates may be the cause",
                    "{change}; die Ursache können seine eigenen Vorlagen sein",
                    change=change,
                )
                for change in changes
            ]
        else:
            found.changes += changes
