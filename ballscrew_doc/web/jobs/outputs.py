"""The dossier, to look at and to download. Both come from the function that `report` calls."""

import io
import zipfile
from pathlib import Path, PureWindowsPath

from ...core.errors import BallscrewError, quoted
from ...core.message import Message
from ...report.publish import FORMATS, Wishes, proved, rendered
from ..draft import Draft
from ..messages import Answer


def _files(draft: Draft, suffix: str) -> tuple[dict[str, bytes], list[str]]:
    design, path = draft.design(), Path((PureWindowsPath(draft.name).stem or "design") + suffix)
    output = rendered(design, proved(design.calculate()), [path], Wishes(draft.language))
    files = {path.name: data if isinstance(data, bytes) else b"".join(data) for path, data in output.files.items()}
    return files, output.warnings


def dossier(draft: Draft) -> Answer:
    [page] = _files(draft, ".html")[0].values()
    return Answer(page=page)


def download(draft: Draft, suffix: str) -> Answer:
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
    files, warnings = _files(draft, suffix)
    name, data = next(iter(files.items()))
    if len(files) > 1:
        with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
            for member, content in files.items():
                archive.writestr(member, content)
        name, data = f"{name}.zip", buffer.getvalue()
    return Answer({"warnings": warnings}, download=(name, data))
