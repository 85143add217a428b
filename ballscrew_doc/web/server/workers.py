"""Processes that do one job at a time. Calculations share caches that no lock guards, and a thread cannot be ended."""

import asyncio
import gc
import multiprocessing
import signal
from contextlib import suppress
from multiprocessing.process import BaseProcess
from typing import Any

from ...core.message import Message
from ..messages import Answer, Question, refusal

MOST_SECONDS = 600
GRACE_SECONDS = 3  # a job that nobody waits for may end by itself, which is cheaper than a new process


def _work(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches the whole group, and the server ends its workers
    gc.set_threshold(200_000, 50, 50)
    from ..jobs.dispatch import answer, warm_up

    warm_up()
    with suppress(EOFError, OSError):
        while True:
            pipe.send(answer(pipe.recv()))


class Worker:
    def __init__(self) -> None:
        self._turn = asyncio.Lock()
        self._process: BaseProcess | None = None
        self._pipe: Any = None

    def start(self) -> None:
        if self._process is None or not self._process.is_alive():
            context = multiprocessing.get_context("spawn")
            self._pipe, theirs = context.Pipe()
            self._process = context.Process(target=_work, args=(theirs,), daemon=True)
            self._process.start()
            theirs.close()

    def end(self) -> None:
        if self._process is not None:
            self._process.kill()
            self._process.join()
            self._process = None

    async def ask(self, question: Question, given_up: asyncio.Future[Any]) -> Answer:
        """`given_up` is done once the browser no longer wants the answer."""
        async with self._turn:
            if given_up.done():
                return refusal(Message("given up", "abgebrochen"), 408)
            self.start()
            answer = asyncio.ensure_future(asyncio.to_thread(_exchange, self._pipe, question))
            await asyncio.wait([answer, given_up], timeout=MOST_SECONDS, return_when=asyncio.FIRST_COMPLETED)
            await asyncio.wait([answer], timeout=GRACE_SECONDS)
            in_time = answer.done()
            if in_time and (found := answer.result()):
                return found
            self.end()
            await answer
            if in_time:
                return refusal(
                    Message(
                        "the calculation ended without an answer, perhaps for lack of memory; try again",
                        "die Rechnung endete ohne Antwort, vielleicht aus Speichermangel; bitte erneut versuchen",
                    ),
                    500,
                )
            return refusal(
                Message(
                    "this takes more than {most_seconds} s; use the command line, which has no limit",
                    "dies dauert länger als {most_seconds} s; die Befehlszeile verwenden, die kein Zeitlimit hat",
                    most_seconds=MOST_SECONDS,
                ),
                408,
            )


def _exchange(pipe: Any, question: Question) -> Answer | None:
    try:
        pipe.send(question)
        return pipe.recv()
    except RecursionError:
        return refusal(Message("the request nests too deep", "die Anfrage ist zu tief verschachtelt"), 400)
    except (EOFError, OSError):
        return None
