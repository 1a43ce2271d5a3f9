"""Halts a running core: for a moment, to fetch its output, or for good when the runner asks.

GDB's own thread is inside `continue` meanwhile, but it still runs what another thread posts to it.
A SIGINT would not do, since GDB drops the server if a second comes before the first is answered.
"""
import select
import threading
import time

import gdb

from .collector import Collector
from .interrupts import start_with_signals_blocked, stop_wanted
from .text import execute

FETCH_SECONDS, LOOK_SECONDS, ASK_AGAIN_SECONDS = 0.5, 0.1, 0.5


class Pauses:
    """The runner asks by making `requests` readable."""

    def __init__(self, collector: Collector, requests: int) -> None:
        self._collector, self._requests = collector, requests
        self._posted = self._asked = self.running = False
        self._asked_at, self._unanswered = 0.0, 0
        start_with_signals_blocked(threading.Thread(target=self._watch, daemon=True))

    def explains_halt(self) -> bool:
        """Whether an interrupt of ours is still unanswered. It counts as answered then. A slow
        server answers one that has been sent again twice."""
        explains = self._unanswered > 0
        self._asked, self._unanswered = False, self._unanswered - explains
        return explains

    def _is_due(self) -> bool:
        """A server may ignore an interrupt that crosses a halt for a call, so it is sent again."""
        now, fetched_at = time.monotonic(), self._collector.fetched_at
        if not self.running or (self._asked and now < self._asked_at + ASK_AGAIN_SECONDS):
            return False
        return stop_wanted.is_set() or (fetched_at is not None and now > fetched_at + FETCH_SECONDS)

    def _interrupt(self) -> None:
        self._posted = False
        if self._is_due():
            self._asked, self._asked_at = True, time.monotonic()
            self._unanswered += 1
            execute("interrupt")

    def _watch(self) -> None:
        while True:
            waits = [] if stop_wanted.is_set() else [self._requests]
            if select.select(waits, [], [], LOOK_SECONDS)[0]:
                stop_wanted.set()
            if not self._posted and self._is_due():
                self._posted = True
                gdb.post_event(self._interrupt)
