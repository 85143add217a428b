"""The size and dimension of each unit. Importing pint takes a fifth of a `check`, so its answers ship as a table.

docs/generate.py writes the table. If it is damaged, or older than the definitions, pint is asked instead.
"""

import json
import zlib
from functools import cache
from pathlib import Path

from .names import DEFINITIONS

TABLE = Path(__file__).with_name("sizes.txt")
Size = tuple[float, str]  # in SI, and the exponents of the base units, such as "1 0 -1 0 0 0 0"


def _checksum(rows: str) -> str:
    return f"{zlib.crc32((DEFINITIONS.read_text('utf-8') + rows).encode()):08x}"


def table_of(sizes: dict[str, Size]) -> str:
    rows = ",\n".join(f"{json.dumps(name, ensure_ascii=False)}: {json.dumps(size)}" for name, size in sizes.items())
    return f"{_checksum(rows)}\n{rows}\n"


@cache
def _table() -> dict[str, Size]:
    try:
        checksum, _, rows = TABLE.read_text("utf-8").rstrip().partition("\n")
        return json.loads(f"{{{rows}}}") if checksum == _checksum(rows) else {}
    except (OSError, ValueError):
        return {}


def size_of(name: str) -> Size:
    if name in _table():
        return _table()[name]
    from .registry import size_in_pint

    return size_in_pint(name)
