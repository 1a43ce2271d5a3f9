"""GDB waits for ever on some requests, such as a step or a `monitor` command."""
import threading
from contextlib import contextmanager
from typing import Callable, Iterator, List

from .interrupts import start_with_signals_blocked

# It is called from another thread, with the reason, and must end the process.
give_up: List[Callable[[str], None]] = []


@contextmanager
def limit(seconds: float, doing: str) -> Iterator[None]:
    timer = threading.Timer(seconds, give_up[0], [f"{doing}: no answer in {seconds} s"])
    start_with_signals_blocked(timer)
    try:
        yield
    finally:
        timer.cancel()
        timer.join()
