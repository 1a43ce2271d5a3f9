"""Keeps Ctrl-C from cutting a call in two, or from being lost.

GDB passes Ctrl-C on to the server, which ignores it if the target is halted, as a target that makes
many calls mostly is. So GDB's thread blocks SIGINT from the first call until the next stop, and
each call looks for it. While no calls come, a second thread lets it through to GDB's own handler.
"""
import signal
import threading
import time
from typing import Optional

QUIET_SECONDS = 0.1

# semihost-run's way to stop the program. Each call takes it as it does Ctrl-C.
stop_wanted = threading.Event()


def is_interrupted() -> bool:
    return stop_wanted.is_set() or signal.SIGINT in signal.sigpending()


def _take_pending() -> bool:
    if signal.SIGINT not in signal.sigpending():
        return False
    signal.sigwait([signal.SIGINT])
    return True


def start_with_signals_blocked(thread: threading.Thread) -> None:
    """GDB's signals must go to GDB's own thread. A new thread inherits the mask."""
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
    try:
        thread.start()
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


class Interrupts:
    def __init__(self) -> None:
        self._quiet_from = 0.0
        self._released = threading.Event()
        self._thread: Optional[threading.Thread] = None

    def before_call(self) -> None:
        self._quiet_from = float("inf")
        if self._thread:
            return
        self._released.clear()
        self._thread = threading.Thread(target=self._stand_in, daemon=True)
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        start_with_signals_blocked(self._thread)

    def after_call(self) -> bool:
        """Whether Ctrl-C has been pressed."""
        self._quiet_from = time.monotonic() + QUIET_SECONDS
        return _take_pending() or stop_wanted.is_set()

    def release(self) -> None:
        if not self._thread:
            return
        self._released.set()
        self._thread.join()
        self._thread = None
        _take_pending()
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])

    def _stand_in(self) -> None:
        while not self._released.wait(QUIET_SECONDS / 4):
            if time.monotonic() > self._quiet_from:  # A pending signal is delivered in between.
                signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])
                signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
