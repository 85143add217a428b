"""The tables of several files become those of one design, and a load case replaces keys in them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..core.message import Message
from .own.entries import Part
from .reading import KeyPath, Reading, key_path
from .subject import Subject
from .values.numbers import Convention
from .values.spelling import folded


def is_table(name: str, typed: object) -> bool:
    """{ value = ..., source = ... } is one value, and so is a mapping of columns."""
    return (
        isinstance(typed, Mapping) and folded(name) != "columns" and not {"value", "min", "max"} & {*map(folded, typed)}
    )


@dataclass
class Merged:
    subject: Subject
    tables: dict[str, Any] = field(default_factory=dict)
    origins: dict[KeyPath, tuple[str, Convention]] = field(default_factory=dict)

    def copy(self) -> "Merged":
        def copied(table: Mapping[str, Any]) -> dict[str, Any]:
            return {name: copied(typed) if is_table(name, typed) else typed for name, typed in table.items()}

        return Merged(self.subject, copied(self.tables), dict(self.origins))

    def _holder(self, path: KeyPath) -> tuple[dict[str, Any], str] | None:
        """The table that has this key, and its spelling there."""
        table: Any = self.tables
        for part in path:
            name = next((name for name in table if folded(name) == part), None) if isinstance(table, dict) else None
            if name is None:
                return None
            holder, table = table, table[name]
        return holder, str(name)

    def remove(self, where: str) -> None:
        if found := self._holder(key_path(where)):
            del found[0][found[1]]

    def add(
        self, reading: Reading, part: Part, table: Mapping[str, Any], where: str = "", replaces: bool = False
    ) -> None:
        found = self._holder(key_path(where)) if where else None
        into = found[0][found[1]] if found else self.tables
        for name, typed in table.items():
            key = f"{where}.{name}".lstrip(".")
            path, known = key_path(key), self._holder(key_path(key))
            is_nested = is_table(name, typed) and not any(path == key_path(one) for one in self.subject.lists)
            if known and not (is_nested and is_table(name, known[0][known[1]])):
                if not replaces:
                    other = self.origins.get(path, (Message("the design", "dem Entwurf"),))[0]
                    reading.refuse(
                        key,
                        Message(
                            "is given in {other} and in {part}; remove one",
                            "ist in {other} und in {part} angegeben; eine Angabe entfernen",
                            other=other,
                            part=part.path or Message("the design", "dem Entwurf"),
                        ),
                    )
                    continue
                self.remove(key)
                known = None
            self.origins.pop(path, None)
            self.origins |= {path: (part.path, part.convention)} if part.path and not is_nested else {}
            if not known:
                into[name] = {} if is_nested else self._with_paths(part, key, typed)
            if is_nested:
                self.add(reading, part, typed, key, replaces)

    def _with_paths(self, part: Part, key: str, typed: Any) -> Any:
        """An included file names other files from its own folder, also in the rows of a list."""
        if not part.path:
            return typed
        if key_path(key) in self._file_keys:
            if isinstance(typed, Mapping) and isinstance(typed.get("value"), str):
                return {**typed, "value": part.beside(typed["value"])}
            return part.beside(typed) if isinstance(typed, str) else typed
        if key_path(key) not in map(key_path, self.subject.lists):
            return typed
        if isinstance(typed, Mapping):
            return {name: self._with_paths(part, f"{key}.{name}", one) for name, one in typed.items()}
        return [self._with_paths(part, key, row) for row in typed] if isinstance(typed, list) else typed

    @property
    def _file_keys(self) -> list[KeyPath]:
        files = (key for key in self.subject.keys if key.endswith(".file"))
        return [*map(key_path, ("project.logo", *files, *self.subject.pairs))]

    def replace_with(self, reading: Reading, part: Part, tables: Mapping[str, Any]) -> None:
        case = Merged(self.subject, dict(tables))
        for key, others in self.subject.replaces.items():
            for other in others if case._holder(key_path(key)) else ():
                self.remove(other)
        self.add(reading, part, tables, replaces=True)
