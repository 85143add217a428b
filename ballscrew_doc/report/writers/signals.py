"""Ctrl+C and the signals that end a process, held back while files are half done."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_ENDING = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]


@contextmanager
def signals_held() -> Iterator[Callable[[], None]]:
    """A signal takes its usual effect once the block has ended.

    The block gets a function to call wherever it can safely stop. That raises KeyboardInterrupt if a signal is
    waiting which will end the work anyway. A handler of the program's own is never a reason to stop.
    """
    arrived: list[int] = []
    is_main_thread = threading.current_thread() is threading.main_thread()  # no other gets signals
    before = {number: signal.getsignal(number) for number in _ENDING if is_main_thread}
    before = {number: handler for number, handler in before.items() if handler not in (None, signal.SIG_IGN)}

    def stop_if_interrupted() -> None:
        if any(before[number] in (signal.SIG_DFL, signal.default_int_handler) for number in arrived):
            raise KeyboardInterrupt

    for number in before:
        signal.signal(number, lambda number, frame: arrived.append(number))
    try:
        yield stop_if_interrupted
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        for number in dict.fromkeys(arrived):
            signal.raise_signal(number)
