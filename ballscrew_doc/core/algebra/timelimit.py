"""A time limit for sympy, whose solve and simplify may never return. Works on any system and in any thread."""

import ctypes
import threading
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")


class OutOfTime(BaseException):
    """Not an Exception, so that sympy's own handlers do not swallow it."""


def within(seconds: float, work: Callable[[], T]) -> T:
    """The result of `work`, or OutOfTime. It runs in a thread of its own, so the interruption can hit nothing else."""
    results: list[T] = []
    errors: list[BaseException] = []

    def run() -> None:
        try:
            results.append(work())
        except BaseException as error:
            errors.append(error)

    worker = threading.Thread(target=run, daemon=True)
    worker.start()
    worker.join(seconds)
    for _ in range(50):
        if not worker.is_alive():
            break
        ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(worker.ident or 0), ctypes.py_object(OutOfTime))
        worker.join(0.05)
    if results:
        return results[0]
    raise errors[0] if errors else OutOfTime
