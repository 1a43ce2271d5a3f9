"""Lets the program's output collect in its own memory, and passes it on in batches.

protocol/service/collector.h has the program's side, and syscalls/memory/heap.h the heap's fields.
"""
import errno
import fcntl
import os
import select
import stat
import time
from collections import deque
from typing import Callable, Deque, Optional, Tuple

from . import sites
from .errors import Refusal
from .streams import HostFile
from .target import Target

HEADER, LENGTH_BITS = 2, 14
SMALLEST, LARGEST = 64, 8192
# libc/stdio/loan.c may take the top quarter of a heap that is this large, and a ledger.
LENDING_HEAP, LEDGER = 32 << 10, 256
DEV_FULL = os.makedev(1, 7)
OVERWRITTEN = "the program has overwritten the memory that its output was in: give --unbuffered"


def _will_take_output(fd: int) -> bool:
    """Where a write is sure to fail, the program must see it fail."""
    status, events = os.fstat(fd), select.poll()
    events.register(fd, select.POLLERR)
    return not (
        fcntl.fcntl(fd, fcntl.F_GETFL) & os.O_ACCMODE == os.O_RDONLY
        or (stat.S_ISCHR(status.st_mode) and status.st_rdev == DEV_FULL)
        or events.poll(0)
    )


def _free_part(target: Target, heap: int) -> range:
    """A part of the heap that nothing uses. _sbrk tells us before it hands that out. But a stack
    that shares a gap with the heap gives no warning, and may come down to any part of it."""
    start, free, end, exclusive = target.words(heap, 4)
    is_ours = start < free < end  # If our _sbrk is not in use, the heap may be somebody else's.
    if not is_ours or not exclusive & 0xFF or free < target.register("sp") <= end:
        return range(0)
    top = end - (end - start) // 4 - LEDGER if end - start >= LENDING_HEAP else end
    size = min((top - free) // 2, LARGEST)
    return range(top - size + -(top - size) % target.word, top)


class Collector:
    """`complain` is told if output has been lost, after the program was told that it had gone."""

    def __init__(self, streams: Tuple[int, int, int], complain: Callable[[str], None]) -> None:
        self._streams, self._complain = streams, complain
        self._pointer = sites.address_of("__semihost_collector")
        self._heap = sites.address_of("__semihost_heap")
        self._reserved = sites.address_of("semihost_output_buffer")
        self.allowed = False
        self.fetched_at: Optional[float] = None  # None while nothing is collecting.
        self._place = range(0)
        self._end = self._taken = 0  # What `end` holds, and how far the records have been read.
        self._fetched: Deque[Tuple[int, bytes]] = deque()

    def _point(self, target: Target, address: int) -> None:
        assert self._pointer
        target.write_words(self._pointer, address)
        if self._heap and not self._reserved:
            target.write_words(self._heap + 4 * target.word, address)

    def start(self, target: Target) -> None:
        """To be called when the program has printed by a trap."""
        if self._place or not self._pointer or not self.allowed:
            return
        if not all(map(_will_take_output, self._streams[1:])):
            self.allowed = False
            return
        if self._reserved:
            start, size = target.words(self._reserved, 2)
            place = range(start, start + size)
        else:
            place = _free_part(target, self._heap) if self._heap else range(0)
        if len(place) < SMALLEST:
            return
        if not (target.is_ram(place.start) and target.is_ram(place.stop - 1)):
            self.allowed = False
            return
        self._place, self._end, self._taken = place, place.stop, place.start + 2 * target.word
        target.write_words(place.start, self._taken, self._end)
        self._point(target, place.start)
        self.fetched_at = time.monotonic()

    def forget(self) -> None:
        """After a reset, which clears the program's pointers."""
        self._place, self.fetched_at = range(0), None

    def _split(self, data: bytes) -> bool:
        """False if the records make no sense."""
        at = 0
        while at < len(data):
            header = int.from_bytes(data[at : at + HEADER], "little")
            stream, length = divmod(header, 1 << LENGTH_BITS)
            if stream not in (1, 2) or not HEADER <= length <= len(data) - at:
                return False
            self._fetched.append((stream, data[at + HEADER : at + length]))
            at += length
        return True

    def _take_records(self, target: Target) -> bool:
        assert self._pointer
        filled, end = target.words(self._place.start, 2)
        if end != self._end or not self._taken <= filled <= self._place.stop:
            return False
        if filled == self._taken:
            return True
        if not self._split(target.read(self._taken, filled - self._taken)):
            return False
        self._taken = filled
        if target.words(self._pointer, 1) == [self._place.start]:  # No record is being added.
            self._taken = self._place.start + 2 * target.word
            target.write_words(self._place.start, self._taken)
        return True

    def _fetch(self, target: Target) -> None:
        self.fetched_at = time.monotonic()
        try:
            if self._take_records(target):
                return
            self._point(target, 0)
        except Refusal:
            pass
        self._complain(OVERWRITTEN)
        self.forget()
        self.allowed = False

    def _refuse_more(self, target: Target) -> None:
        """The program's next write then takes a trap, and meets the error by itself."""
        self.allowed = False
        if self._place:
            self._end = 0
            target.write_words(self._place.start + target.word, self._end)

    def pass_on(self, target: Target) -> None:
        """If this is interrupted, the rest is kept for the next time."""
        if self._place:
            self._fetch(target)
        while self._fetched:
            stream, data = self._fetched[0]
            try:
                data = data[HostFile(self._streams[stream], exact=True).write(data) :]
            except OSError as error:
                # On Linux too, what is in a pipe when its reader leaves is dropped in silence.
                if error.errno != errno.EPIPE:
                    self._complain(f"cannot write the program's output: {error.strerror}")
                self._refuse_more(target)
                data = b""
            self._fetched.popleft()
            if data:
                self._fetched.appendleft((stream, data))

    def make_way(self, target: Target) -> None:
        """If the heap has reached the place, it is given up. The next line finds another."""
        if self._place and self._heap and not self._reserved:
            if target.words(self._heap, 2)[1] >= self._place.start:
                self._point(target, 0)
                self.forget()
