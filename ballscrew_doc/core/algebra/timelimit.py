"""A time limit for sympy, whose solve and simplify may never return. Works on any system and in any thread.

It counts processor time, so a busy or paused machine gives the same outcome. A slower machine can still run out where
a faster one does not. So a dossier records which work ran out, and an audit replays that record.
"""

import ctypes
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from dataclasses import dataclass, field
from typing import TypeVar

T = TypeVar("T")
_POLL_SECONDS = 0.05
_ALLOWANCE_IN_A_REPLAY = 12  # the machine that audits may be this many times slower


class OutOfTime(BaseException):
    """Not an Exception, so that sympy's own handlers do not swallow it."""


class TooSlowToReplay(Exception):
    """Work that ended in time when the dossier was made does not end here."""


@dataclass
class TimeRecord:
    ran_out: set[str] = field(default_factory=set)  # the names of the work
    is_replay: bool = False


_RECORD: ContextVar[TimeRecord | None] = ContextVar("time record", default=None)


@contextmanager
def _keeping(record: TimeRecord) -> Iterator[TimeRecord]:
    token = _RECORD.set(record)
    try:
        yield record
    finally:
        _RECORD.reset(token)


@contextmanager
def recording() -> Iterator[set[str]]:
    """Collect the names of the work that runs out of time inside the block."""
    with _keeping(TimeRecord()) as record:
        yield record.ran_out


@contextmanager
def replaying(ran_out: Iterable[str]) -> Iterator[None]:
    """Inside the block, just the named work runs out of time, and it is not even started."""
    with _keeping(TimeRecord(set(ran_out), is_replay=True)):
        yield


_INTERRUPTS: ContextVar[list[Callable[[], object]]] = ContextVar("interrupts")


def stop_with(interrupt: Callable[[], object]) -> None:
    """Work that runs outside Python says how it is stopped, should its time run out."""
    _INTERRUPTS.get([]).append(interrupt)


def within(seconds: float, name: str, work: Callable[[], T]) -> T:
    """The result of `work`, or OutOfTime. `name` tells this work from any other in the same dossier."""
    record = _RECORD.get() or TimeRecord()
    if name in record.ran_out:
        raise OutOfTime
    try:
        return _limited(seconds * (_ALLOWANCE_IN_A_REPLAY if record.is_replay else 1), work)
    except OutOfTime:
        if record.is_replay:
            raise TooSlowToReplay(name) from None
        record.ran_out.add(name)
        raise


def _limited(seconds: float, work: Callable[[], T]) -> T:
    """It runs in a thread of its own, so the interruption can hit nothing else."""
    results: list[T] = []
    errors: list[BaseException] = []

    interrupts: list[Callable[[], object]] = []

    def run() -> None:
        try:
            _INTERRUPTS.set(interrupts)
            results.append(work())
        except BaseException as error:
            errors.append(error)

    worker = threading.Thread(target=copy_context().run, args=(run,), daemon=True)
    deadline = time.process_time() + seconds
    worker.start()
    while worker.is_alive() and time.process_time() < deadline:
        worker.join(_POLL_SECONDS)
    if worker.is_alive():
        _stop(worker, interrupts)
    if results:
        return results[0]
    raise errors[0] if errors else OutOfTime


def _stop(worker: threading.Thread, interrupts: list[Callable[[], object]]) -> None:
    # An interruption that lands in a __del__ is lost, and Python would print its traceback.
    hook, sys.unraisablehook = sys.unraisablehook, lambda unraisable: None
    try:
        for _ in range(50):
            if not worker.is_alive():
                break
            ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(worker.ident or 0), ctypes.py_object(OutOfTime))
            for interrupt in interrupts[-1:]:
                interrupt()
            worker.join(_POLL_SECONDS)
    finally:
        sys.unraisablehook = hook
