"""Reads from a halted target how much of newlib's heap is in use, as mallinfo would."""
from typing import Iterator, NamedTuple, Optional

from . import sites
from .target import Target

FLAGS, BINS, LEAST_WORDS = 3, 128, 2


class Unknown(Exception):
    """The heap has been overwritten, or its end cannot be found."""


class Span(NamedTuple):
    start: int
    end: int


class Heap:
    """A free block starts with a word of size, or has that second, and then links to the next."""

    def span(self, target: Target) -> Span:
        """What the allocator has had from sbrk."""
        raise NotImplementedError

    def free_sizes(self, target: Target, span: Span) -> Iterator[int]:
        raise NotImplementedError

    def use_if_above(self, target: Target, span: Span, peak: int) -> int:
        """Each read of the target takes time, so this stops once it cannot be more than `peak`."""
        used = span.end - span.start
        for size in self.free_sizes(target, span) if used > peak else ():
            if not LEAST_WORDS * target.word <= size <= used:
                raise Unknown
            used -= size
            if used <= peak:
                break
        return used


def _place(symbol: str) -> int:
    address = sites.address_of(symbol)
    if address is None:
        raise Unknown
    return address


class FullHeap(Heap):
    """The free blocks are in rings, one for each size. The first has the block at the top."""

    def __init__(self) -> None:
        self._bins, self._total = _place("__malloc_av_"), _place("__malloc_current_mallinfo")

    def _top(self, target: Target) -> Span:
        (top,) = target.words(self._bins + 2 * target.word, 1)
        return Span(top, top + (target.words(top, 2)[1] & ~FLAGS))

    def span(self, target: Target) -> Span:
        (total,) = target.words(self._total, 1)
        end = self._top(target).end if total else 0
        return Span(end - total, end)

    def free_sizes(self, target: Target, span: Span) -> Iterator[int]:
        yield span.end - self._top(target).start
        heads = target.words(self._bins, 2 * BINS + 2)
        for index in range(1, BINS):
            block = heads[2 * index + 2]
            while block != self._bins + 2 * index * target.word:
                _, size, block = target.words(block, 3)
                yield size & ~FLAGS


class NanoHeap(Heap):
    """The free blocks are in one list. It does not keep the heap's end, but our _sbrk does. With a
    program's own, the blocks are followed up to a word that is still `paint`."""

    def __init__(self, paint: Optional[int]) -> None:
        self._start, self._list = _place("__malloc_sbrk_start"), _place("__malloc_free_list")
        self._ours, self._paint = sites.address_of("__semihost_heap"), paint

    def span(self, target: Target) -> Span:
        (start,) = target.words(self._start, 1)
        end = target.words(self._ours, 2)[1] if self._ours and start else 0
        if end >= start:
            return Span(start, end)
        end = start + -start % target.word
        while (size := target.words(end, 1)[0]) != self._paint:
            if self._paint is None or size < LEAST_WORDS * target.word or size % target.word:
                raise Unknown
            end += size
        return Span(start, end)

    def free_sizes(self, target: Target, span: Span) -> Iterator[int]:
        (block,) = target.words(self._list, 1)
        while block:
            size, block = target.words(block, 2)
            yield size
