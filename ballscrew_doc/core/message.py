"""An error's words in English and in German."""

import re
from collections.abc import Iterable
from typing import Any, Self, SupportsIndex

_PLACE = re.compile(r"\{(\w*)\}")


class Message(str):
    """It is the English text wherever a string is expected, and carries the German one as `de`.

    `Message("{name} is missing", "{name} fehlt", name=name)` fills each place in its language. An f-string or
    `str.join` would keep only the English, so build on a message with `+`, `listed_with` or another Message.
    """

    de: str

    def __new__(cls, en: str, de: str | None = None, /, **arguments: object) -> Self:
        message = super().__new__(cls, _filled(en, "en", arguments))
        message.de = _filled(en if de is None else de, "de", arguments)
        return message

    def __str__(self) -> str:
        return self  # so that str(error) keeps the German too

    def __add__(self, other: str) -> "Message":
        return listed_with("", (self, other))

    def __radd__(self, other: str) -> "Message":
        return listed_with("", (other, self))

    def __mul__(self, count: SupportsIndex) -> "Message":
        return listed_with("", [self] * count)

    def format(self, *values: object, **arguments: object) -> "Message":
        """Fills the places that were left open. `{}` takes the next of the values."""
        en, de = (
            in_language(self, language).format(
                *(in_language(value, language) for value in values),
                **{name: in_language(value, language) for name, value in arguments.items()},
            )
            for language in ("en", "de")
        )
        return Message(en, de)


def _filled(template: str, language: str, arguments: dict[str, Any]) -> str:
    if not arguments:
        return template
    return _PLACE.sub(lambda place: in_language(arguments.get(place[1], place[0]), language), template)


def in_language(words: Any, language: str) -> str:
    """Of a message, an error, a `Text`, or anything that is the same in each language."""
    if hasattr(words, "parts") and hasattr(words, "plain"):
        return words.plain(language)
    text = str(words)
    return getattr(text, "de", text) if language == "de" else str.__str__(text)


def listed_with(separator: str, items: Iterable[object]) -> Message:
    """As `separator.join`, in both languages."""
    items = list(items)
    en, de = (in_language(separator, one).join(in_language(item, one) for item in items) for one in ("en", "de"))
    return Message(en, de)


AND, OR = Message(" and ", " und "), Message(" or ", " oder ")
