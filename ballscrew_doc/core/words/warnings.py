"""Warnings. Each kind has a stable id, by which a design can accept it and the manual explains it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from .text import Text, joined

_ID = Text("[{id}]", "[{id}]")


@dataclass(frozen=True, eq=False)
class WarningText(Text):
    id: str = ""
    explanation: str = ""  # for the manual; one of the texts that share an id has it
    is_contradiction: bool = False  # the inputs cannot all be true, so no suggested fix may lead here
    is_open_question: bool = False

    def worded(self, text: Text) -> WarningText:
        """The same kind of warning in other words."""
        return replace(self, en=text.en, de=text.de, arguments=text.arguments)

    @property
    def with_id(self) -> Text:
        return joined([self, _ID(id=self.id)], " ")


def warning(id: str, en: str, de: str, explanation: str = "", is_contradiction: bool = False) -> WarningText:
    return WarningText(en, de, {}, id, explanation, is_contradiction)
