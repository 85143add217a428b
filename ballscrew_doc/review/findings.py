"""What an audit found, in words."""

from collections.abc import Iterable
from pathlib import Path

from ..core.message import Message, listed_with
from ..core.model.checks import IN_PART
from .audit import Audit
from .embedded import Embedded

_VERDICTS = {
    IN_PART: Message("passed in part", "teilweise erfüllt"),
    "pass": Message("pass", "erfüllt"),
    "fail": Message("fail", "nicht erfüllt"),
    "incomplete": Message("incomplete", "unvollständig"),
    "unchecked": Message("unchecked", "nicht geprüft"),
}
_CHANGED = Message(
    "CHANGED: {path} does not agree with its recomputation.",
    "GEÄNDERT: {path} stimmt nicht mit der Nachrechnung überein.",
)
_NOT_CHECKED = Message(
    "NOT CHECKED: the audit could not check {path}. It has found no sign of a change.",
    "NICHT GEPRÜFT: {path} ließ sich nicht prüfen. Es fand sich kein Anzeichen einer Änderung.",
)
_PAGES_ADDED = Message(
    "PAGES ADDED: {path} has pages that are not ours ({pages}), and these can say anything. The others follow from "
    "its embedded inputs. Its verdict: {verdict}.",
    "SEITEN ERGÄNZT: {path} hat fremde Seiten ({pages}), auf denen alles stehen kann. Die übrigen folgen aus den "
    "eingebetteten Eingaben. Ergebnis: {verdict}.",
)
_CORRECTED = Message(
    "{word}: the results of {path} follow from its embedded inputs, except those below, whose old values cannot be "
    "confirmed. The verdict is now: {verdict}.",
    "{word}: die Werte von {path} folgen aus den eingebetteten Eingaben, bis auf die unten genannten, deren alte "
    "Werte sich nicht bestätigen lassen. Das Ergebnis lautet jetzt: {verdict}.",
)
_OUTDATED, _CORRECTED_SINCE = Message("OUTDATED", "ÜBERHOLT"), Message("CORRECTED SINCE", "SEITHER BERICHTIGT")
_RESULTS_AGREE = Message(
    "RESULTS AGREE: the results of {path} follow from its embedded inputs. Its verdict: {verdict}.",
    "WERTE STIMMEN: die Werte von {path} folgen aus den eingebetteten Eingaben. Ergebnis: {verdict}.",
)
_AGREES = Message(
    "AGREES: the results and pages of {path} follow from its embedded inputs. Its verdict: {verdict}.",
    "STIMMT ÜBEREIN: Werte und Seiten von {path} folgen aus den eingebetteten Eingaben. Ergebnis: {verdict}.",
)
_NOT_COMPARED = Message("The pages were not compared: {why}.", "Die Seiten wurden nicht verglichen: {why}.")
_ADDED = Message("These pages were added: {pages}.", "Diese Seiten wurden ergänzt: {pages}.")
_COMMENTS = Message(
    "{count} comment(s), which are no change{covering}:", "{count} Kommentar(e), die keine Änderung sind{covering}:"
)
_COVERING = Message(
    "; {count} of them can cover what the page says", "; {count} davon können den Inhalt der Seite verdecken"
)


def _indented(lines: Iterable[object]) -> list[str]:
    return ["  " + str(line) for line in lines]


def _headline(path: Path, found: Audit) -> list[str]:
    if found.changes or found.obstacles or found.recomputed is None:
        headline = _CHANGED if found.changes else _NOT_CHECKED
        return [headline.format(path=path), *_indented([*found.changes, *found.obstacles])]
    calculation = found.recomputed.calculation
    verdict = _VERDICTS[IN_PART if calculation.standing == IN_PART else calculation.verdict]
    if found.added_pages:
        return [_PAGES_ADDED.format(path=path, pages=listed_with(", ", found.added_pages), verdict=verdict)]
    if found.corrections:
        return [_CORRECTED.format(word=_OUTDATED if found.overturned else _CORRECTED_SINCE, path=path, verdict=verdict)]
    return [(_RESULTS_AGREE if found.why_not_pages else _AGREES).format(path=path, verdict=verdict)]


def findings(dossier: Embedded, found: Audit) -> list[str]:
    lines: list[str] = [_NOT_COMPARED.format(why=found.why_not_pages)] if found.why_not_pages else []
    lines += [*_headline(dossier.path, found), *found.corrections, *found.remarks]
    if found.added_pages and found.changes:
        lines.append(_ADDED.format(pages=listed_with(", ", found.added_pages)))
    if found.signatures:
        lines += [Message("Signatures:", "Signaturen:"), *_indented(found.signatures)]
    if found.comments:
        painting = sum(comment.paints for comment in found.comments)
        covering = _COVERING.format(count=painting) if painting else ""
        lines += [_COMMENTS.format(count=len(found.comments), covering=covering), *_indented(found.comments)]
    return lines
