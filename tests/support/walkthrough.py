"""Following a page of the manual as its reader does.

A block whose first line is such as ```toml axis.toml is saved under that name, or with +axis.toml added to its end. A
```diff block changes the file that it names. In a ```console block, each line after "$ " is run. In its output, "…"
stands for what is left out.
"""

import re
import shlex
from pathlib import Path

from .signing import signed, signer

_STEP = re.compile(r"(?ms)^(`{3,})(\w+) ?(\S*)\n(.*?)^\1$|^<!-- sign (\S+) as (\w+) -->$")


def _patched(text, diff):
    """Each run of lines between two "@@" is found once. With only added lines, it goes to the end."""
    for hunk in re.split(r"(?m)^@@.*\n", diff):
        lines = hunk.splitlines(keepends=True)
        old, new = ("".join(line[1:] or "\n" for line in lines if line[0] != other) for other in "+-")
        assert not old or text.count(old) == 1, hunk
        text = text.replace(old, new) if old else text + new
    return text


def pattern_of(shown):
    lines = [
        r"(?:.*\n)*?" if line.strip() == "…" else re.escape(line).replace("…", ".*") + r"\n"
        for line in shown.splitlines()
    ]
    return "".join(lines)


def follow(page, cli):
    """Yields each command, the output that the page shows, and the real one."""
    for _, kind, name, body, pdf, field in _STEP.findall(page):
        if pdf:
            Path(pdf).write_bytes(signed(Path(pdf).read_bytes(), field, signer("Design office")))
        elif kind == "diff":
            Path(name).write_text(_patched(Path(name).read_text("utf-8"), body), "utf-8")
        elif kind == "console":
            for command, shown in re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", body):
                program, *arguments = shlex.split(command)
                assert program == "ballscrew-doc"
                ended = cli(*arguments)
                yield command, shown, ended.out + ended.err
        elif name.startswith("+"):
            Path(name[1:]).write_text(Path(name[1:]).read_text("utf-8") + "\n" + body, "utf-8")
        elif name:
            Path(name).write_text(body, "utf-8")
