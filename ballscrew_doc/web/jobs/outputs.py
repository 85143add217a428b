"""The dossier, to look at and to download. Both come from the function that `report` calls."""

import io
import zipfile
from pathlib import Path, PureWindowsPath

from ...core.errors import BallscrewError, quoted
from ...core.message import Message, in_language
from ...design.files.limits import TABLE_BYTES
from ...report.publish import FORMATS, Wishes, proved, rendered
from ..draft import Draft
from ..messages import Answer


def _wishes(draft: Draft, detail: str, previous: str) -> Wishes:
    """`previous` names the uploaded dossier of an earlier revision."""
    earlier = None
    if previous:
        from ...review.diff import read_previous

        data = draft.open("", previous, TABLE_BYTES).data
        earlier = read_previous(Path(PureWindowsPath(previous).stem + ".pdf"), [], data)
    return Wishes(draft.language, detail=detail or None, previous=earlier)


def _files(draft: Draft, suffix: str, wishes: Wishes) -> tuple[dict[str, bytes], list[str]]:
    design, path = draft.design(), Path((PureWindowsPath(draft.name).stem or "design") + suffix)
    output = rendered(design, proved(design.calculate()), [path], wishes)
    files = {path.name: data if isinstance(data, bytes) else b"".join(data) for path, data in output.files.items()}
    return files, [in_language(warning, draft.language) for warning in output.warnings]


def dossier(draft: Draft, detail: str = "", previous: str = "") -> Answer:
    [page] = _files(draft, ".html", _wishes(draft, detail, previous))[0].values()
    return Answer(page=page)


def download(draft: Draft, suffix: str, detail: str = "", previous: str = "") -> Answer:
    """LaTeX with pictures is several files, and comes as a ZIP of them."""
    if suffix not in FORMATS:
        raise BallscrewError(
            Message(
                "{suffix} is no format; choose one of {formats}",
                "{suffix} ist kein Format; möglich sind {formats}",
                suffix=quoted(suffix),
                formats=" ".join(FORMATS),
            )
        )
    files, warnings = _files(draft, suffix, _wishes(draft, detail, previous))
    name, data = next(iter(files.items()))
    if len(files) > 1:
        with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
            for member, content in files.items():
                archive.writestr(member, content)
        name, data = f"{name}.zip", buffer.getvalue()
    return Answer({"warnings": warnings}, download=(name, data))
