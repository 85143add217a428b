"""What passes between the server and a worker."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Json = dict[str, Any]
# The defaults of a job's arguments, which no job changes.
NO_ANSWERS: Json = {}
NO_ITEMS: list[Any] = []


@dataclass(frozen=True)
class Question:
    job: str
    folder: Path
    sent: Json  # as the browser sent it, and not yet checked
    uploads: Mapping[str, bytes]  # those that it names, by their hash


@dataclass
class Answer:
    json: Json = field(default_factory=dict)
    status: int = 200
    keep: Mapping[str, bytes] = field(default_factory=dict)  # files that join the draft, by the design's name for each
    page: bytes | None = None  # to show in a frame
    download: tuple[str, bytes] | None = None


def refusal(message: object, status: int = 422) -> Answer:
    """The server puts the message into the page's language."""
    return Answer({"error": str(message)}, status)
