"""A line of progress on a terminal, for a command that has been silent for two seconds."""

import os
import sys
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, TextIO

from .. import progress

PATIENCE = 2.0
_TICK = 0.2


class _StatusLine:
    """Plain ASCII and a carriage return, which every console knows."""

    def __init__(self, terminal: int) -> None:
        self._terminal, self._shown, self._since = terminal, 0, time.monotonic()
        self._lock, self.ended = threading.Lock(), threading.Event()

    def _put(self, line: str) -> None:
        # Not through sys.stderr, whose lock a worker process could inherit while it is held.
        with suppress(OSError):
            line = line[: (os.get_terminal_size(self._terminal).columns or 80) - 1]
            os.write(self._terminal, f"\r{line.ljust(self._shown)}\r".encode())
        self._shown = len(line)

    def tick(self) -> None:
        while not self.ended.wait(_TICK):
            with self._lock:
                if not (stage := progress.current()):
                    self._since = time.monotonic()
                elif (seconds := time.monotonic() - self._since) >= PATIENCE:
                    self._put(f"{seconds:.0f} s: {ascii(stage)[1:-1]}")

    @contextmanager
    def wiped(self) -> Iterator[None]:
        with self._lock:
            if self._shown:
                self._put("")
            yield
            self._since = time.monotonic()


class _Wiping:
    """A stream to the same terminal, which takes the line away before it writes."""

    def __init__(self, stream: TextIO, line: _StatusLine) -> None:
        self._stream, self._line, self._process = stream, line, os.getpid()

    def write(self, text: str) -> int:
        if os.getpid() != self._process:  # a worker, whose copy of the lock may be held for ever
            return self._stream.write(text)
        with self._line.wiped():
            return self._stream.write(text)

    def writelines(self, texts: Iterable[str]) -> None:
        for text in texts:
            self.write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


@contextmanager
def progress_shown() -> Iterator[None]:
    progress.doing(progress.WORKING)
    if not (sys.stderr and sys.stderr.isatty()):
        yield
        return
    line = _StatusLine(sys.stderr.fileno())
    ticker = threading.Thread(target=line.tick, daemon=True)
    with ExitStack() as streams:
        for redirect, stream in ((redirect_stdout, sys.stdout), (redirect_stderr, sys.stderr)):
            if stream and stream.isatty():
                streams.enter_context(redirect(_Wiping(stream, line)))
        ticker.start()
        try:
            yield
        finally:
            line.ended.set()
            ticker.join()
            sys.stderr.write("")
