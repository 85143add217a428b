"""A message names keys, as a file has them. The page shows their labels, which lead to their fields."""

import re

from markupsafe import Markup

from .editing.fields import all_keys, general
from .form import title_of
from .markup import plainly

# A tag, or a user's own words in quotes, are passed over.
_KEY = re.compile(
    r"<[^>]*>|&#34;.*?&#34;|[“„][^”“]*[”“]|(?<![\w.\[-])([a-z_]+(?:\[[0-9]+\])?(?:\.[a-z_]+(?:\[[0-9]+\])?)*)(?![\w(\]-]|\.\w)"
)
_LINK = Markup('<button type="button" class="link" data-go="{path}" title="{path}">{title}</button>')


def linked(html: Markup, language: str, at: str = "") -> Markup:
    """A message at the key `at` may name the other keys of that table by their last word."""
    table = at.rpartition(".")[0]

    def link(match: re.Match[str]) -> str:
        name = match[1] or ""
        is_no_word = "_" in name or language != "en"  # in English, "force" may just be a force
        path = name if "." in name else f"{table}.{name}" if name and is_no_word else ""
        if general(path) not in all_keys():
            return match[0]
        return _LINK.format(path=path, title=plainly(title_of(path), language))

    return Markup(_KEY.sub(link, str(html)))
