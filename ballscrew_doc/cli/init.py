"""init: a design file to start from."""

import os
from pathlib import Path

from .. import resources
from ..core.errors import BallscrewError, did_you_mean, quoted
from ..core.message import Message
from ..opening import load_design
from .terminal import DONE, columns, say


def init(file: Path, example: str) -> int:
    examples = resources.examples()
    if example == "list":
        say(columns([(name, resources.what_it_shows(path)) for name, path in examples.items()], ""))
        return DONE
    name = example.lower().removesuffix(".toml").removesuffix(".md").replace("_", "-")
    if name not in examples:
        hint = did_you_mean(name, examples) or "."
        raise BallscrewError(
            Message(
                "--example {example}: there is no such example{hint} There are: {examples}",
                "--example {example}: dieses Beispiel gibt es nicht{hint} Es gibt: {examples}",
                example=quoted(example),
                hint=hint,
                examples=", ".join(examples),
            )
        )
    data = examples[name].read_bytes()
    if (file.suffix.lower() == ".md") != (examples[name].suffix == ".md"):  # the suffix tells how a file is read
        file = file.with_suffix(examples[name].suffix)
    beside = load_design(examples[name]).files.values()
    files = {file: data, **{file.parent / one.written: one.data for one in beside}}
    tables = (path for path in resources.shipped("reports").glob("*.csv") if f" {path.name}" in data.decode())
    files |= {file.parent / table.name: table.read_bytes() for table in tables}  # a catalogue that its remarks name
    for path, content in files.items():
        if os.path.lexists(path) and (path == file or not path.is_file() or path.read_bytes() != content):
            raise BallscrewError(
                Message(
                    "{path}: it exists already and is left as it is; choose another name or folder",
                    "{path}: die Datei gibt es schon, sie bleibt unverändert; einen anderen Namen oder Ordner wählen",
                    path=path,
                )
            )
    from ..report.writers.saving import write_files

    write_files(files)
    say([*(f"wrote {path}" for path in files), f"next: ballscrew-doc report {file}"])
    return DONE
