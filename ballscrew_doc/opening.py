"""Opening a design: the one place where the general reader meets the screw library."""

from pathlib import Path

from .core.errors import BallscrewError, InputError, Problem
from .design.design import Design
from .design.files.limits import DESIGN_BYTES
from .design.files.sources import Files, Folder, SourceFile, read_bytes
from .design.loading import design_from
from .design.subject import Subject


def screws() -> Subject:
    from .screws.subject import SUBJECT  # a sheet with no screw does not pay for the library

    return SUBJECT


def read_design(source: SourceFile, files: Files) -> Design:
    return design_from(source, files, screws)


def load_design(path: Path, files: Files | None = None) -> Design:
    try:
        data = read_bytes(path, DESIGN_BYTES)
    except BallscrewError as error:
        raise InputError([Problem("", str(error))], str(path)) from None
    return read_design(SourceFile(str(path), data, path), files or Folder(path.parent))
