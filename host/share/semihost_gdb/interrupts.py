"""Keeps Ctrl-C from cutting a call in two, or from being lost.

GDB passes Ctrl-C on to the server, which ignores it if the target is halted, as a target that makes
many calls mostly is. So SIGINT stays blocked while calls keep coming, and each call looks for it.
"""
import signal
import threading
import time
from typing import Optional

import gdb

QUIET_SECONDS = 0.1


def _take_pending() -> bool:
    if signal.SIGINT not in signal.sigpending():
        return False
    signal.sigwait([signal.SIGINT])
    return True


class Interrupts:
    def __init__(self) -> None:
        self._last_call = 0.0
        self._timer: Optional[threading.Timer] = None

    def hold(self) -> None:
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])

    def after_call(self) -> bool:
        """Whether Ctrl-C has been pressed."""
        self._last_call = time.monotonic()
        if not self._timer:
            self._start_timer()
        return _take_pending()

    def release(self) -> None:
        _take_pending()
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])

    def _start_timer(self) -> None:
        self._timer = threading.Timer(QUIET_SECONDS, gdb.post_event, [self._release_if_quiet])
        self._timer.daemon = True
        # The thread inherits the mask, and GDB's signals must all go to its main thread.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
        self._timer.start()
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def _release_if_quiet(self) -> None:
        self._timer = None
        if time.monotonic() - self._last_call < QUIET_SECONDS:
            self._start_timer()
            return
        pressed = _take_pending()
        self.release()
        if pressed and gdb.selected_thread() and gdb.selected_thread().is_running():
            gdb.execute("interrupt")
