"""A design file is TOML or Markdown. Its name tells which, and nothing after this module knows."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..core.errors import BallscrewError, Problem
from .files.decoding import decode
from .files.limits import DESIGN_BYTES
from .files.parsed import Parsed
from .files.sources import SourceFile, is_markdown, read_bytes
from .files.toml_file import listed_tables, read_toml
from .values.keys import OWN_TABLES
from .values.spelling import folded


def parse(name: str, text: str, problems: list[Problem]) -> Parsed | None:
    if is_markdown(name):
        from .markdown.sheet import read_markdown

        return read_markdown(text, problems)
    tables = read_toml(text, problems)
    return None if tables is None else Parsed(tables, listed_tables(text), text)


def is_a_design(path: Path) -> bool:
    """Among the files of a folder, where a README is none."""
    if not is_markdown(path.name):
        return path.suffix.lower() == ".toml" and path.name != "pyproject.toml"
    from .markdown.blocks import has_a_calc_block

    try:
        return has_a_calc_block(decode(read_bytes(path, DESIGN_BYTES), path.name, []))
    except BallscrewError:
        return False


def with_changed_tables(file: SourceFile, change: Callable[[dict[str, Any]], None]) -> bytes:
    """A Markdown file keeps its statements and words. Its other tables move to one block at its end."""
    import tomli_w

    def dumps(tables: dict[str, Any]) -> str:
        return tomli_w.dumps({name: table for name, table in tables.items() if table != {}})

    text = decode(file.data, "", [])
    parsed = parse(file.written, text, [])
    tables = dict(parsed.tables if parsed else {})
    if not is_markdown(file.written):
        change(tables)
        return dumps(tables).encode()
    from .markdown.blocks import blocks_of

    lines, tables = text.split("\n"), {name: one for name, one in tables.items() if folded(name) not in OWN_TABLES}
    for block in (block for block in reversed(blocks_of(text, []) or []) if block.kind == "toml"):
        own = {name: one for name, one in (read_toml(block.text, []) or {}).items() if folded(name) in OWN_TABLES}
        fence = lines[block.line - 2]
        indent = fence[: len(fence) - len(fence.lstrip(" >"))]
        lines[block.line - 1 : block.line - 1 + block.text.count("\n")] = [
            indent + one for one in dumps(own).splitlines()
        ]
    change(tables)
    return "\n".join([*lines, "~~~~~~toml", dumps(tables) + "~~~~~~", ""]).encode()
