"""What an audit found, in words."""

from pathlib import Path

from ..core.model.checks import IN_PART
from .audit import Audit
from .embedded import Embedded


def _headline(path: Path, found: Audit) -> list[str]:
    lines = [f"  {line}" for line in (*found.changes, *found.obstacles)]
    if found.changes:
        return [f"CHANGED: {path} does not agree with its recomputation.", *lines]
    if found.obstacles or found.recomputed is None:
        return [f"NOT CHECKED: the audit could not check {path}. It has found no sign of a change.", *lines]
    calculation = found.recomputed.calculation
    verdict = "passed in part" if calculation.standing == IN_PART else calculation.verdict
    if found.added_pages:
        pages = ", ".join(map(str, found.added_pages))
        return [
            f"PAGES ADDED: {path} has pages that are not ours ({pages}), and these can say anything. The others "
            f"follow from its embedded inputs. Its verdict: {verdict}."
        ]
    if found.corrections:
        word = "OUTDATED" if found.overturned else "CORRECTED SINCE"
        return [
            f"{word}: the results of {path} follow from its embedded inputs, except those below, whose old values "
            f"cannot be confirmed. The verdict is now: {verdict}."
        ]
    word, what = ("RESULTS AGREE", "results") if found.why_not_pages else ("AGREES", "results and pages")
    return [f"{word}: the {what} of {path} follow from its embedded inputs. Its verdict: {verdict}."]


def findings(dossier: Embedded, found: Audit) -> list[str]:
    painting = sum(comment.paints for comment in found.comments)
    covering = f"; {painting} of them can cover what the page says" if painting else ""
    return [
        *([f"The pages were not compared: {found.why_not_pages}."] if found.why_not_pages else []),
        *_headline(dossier.path, found),
        *found.corrections,
        *found.remarks,
        *(
            [f"These pages were added: {', '.join(map(str, found.added_pages))}."]
            * bool(found.added_pages and found.changes)
        ),
        *(["Signatures:", *(f"  {signature}" for signature in found.signatures)] if found.signatures else []),
        *([f"{len(found.comments)} comment(s), which are no change{covering}:"] if found.comments else []),
        *(f"  {comment}" for comment in found.comments),
    ]
