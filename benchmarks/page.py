"""The web page's server under a user who changes one field again and again."""

import json
import signal
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, build_opener

import psutil

CHANGES = 10  # in one round, as the system counts processor time only in hundredths of a second


@dataclass
class Served:
    address: str
    process: psutil.Process
    changes: int = 0

    def fetch(self, path: str, question: dict[str, Any] | None = None) -> bytes:
        with build_opener(ProxyHandler({})).open(
            self.address + path, question and json.dumps(question).encode()
        ) as got:
            return got.read()

    def ask(self, job: str, **question: Any) -> Any:
        return json.loads(self.fetch(job, question))

    @property
    def processes(self) -> list[psutil.Process]:
        return [self.process, *self.process.children()]

    @property
    def megabytes(self) -> float:
        return sum(process.memory_info().rss for process in self.processes) / 1e6

    def cpu(self) -> float:
        return sum(sum(process.cpu_times()[:2]) for process in self.processes)

    def seconds_a_change(self, design: str, with_dossier: bool, failing: bool, cpu_time: bool) -> float:
        """The requests that the page sends, each time with a value that the server has not seen."""
        draft, clock = (
            self.ask("open", kind="folder", name=design)["draft"],
            self.cpu if cpu_time else time.perf_counter,
        )
        start = clock()
        for _ in range(CHANGES):
            self.changes += 1
            change = ["mounting.unsupported_length", f"{(3000 if failing else 1100) + self.changes / 100:.2f} mm"]
            draft["text"] = self.ask("edit", draft=draft, changes=[change])["text"]
            if (standing := self.ask("verdict", draft=draft)["standing"]) != ("fail" if failing else "pass"):
                raise SystemExit(f"the page's verdict is not the one that is to be timed: {standing}")
            if with_dossier:
                self.fetch(self.ask("dossier", draft=draft)["frame"])
        return (clock() - start) / CHANGES


@contextmanager
def served(program: list[str], folder: Path) -> Iterator[Served]:
    command = [*program, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield Served(process.stdout.readline().strip(), psutil.Process(process.pid))
        finally:
            process.send_signal(signal.SIGINT)
