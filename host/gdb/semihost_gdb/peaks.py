"""The most stack and heap that a program on a board has had in use, for --stats.

The stack is painted before the start, and the paint that is left shows how deep it went. The heap's
use can only fall in free or realloc, so it is read just before each of those, and at the end.
"""
from typing import Callable, Dict, Optional

import gdb

from . import sites
from .errors import Refusal
from .heaps import FullHeap, Heap, NanoHeap, Unknown
from .target import Target
from .text import execute

PAINT = bytes.fromhex("6bd13e97")
CHUNK, UNKNOWN = 16384, -1
NO_ALLOCATOR, FULL_ALLOCATOR, NANO_ALLOCATOR = range(3)  # As in host/run/reports/figures.h.
ALLOCATOR = ("_malloc_r", "_realloc_r", "_memalign_r")
TROUBLE = (Unknown, Refusal, gdb.error)


def _has_own_malloc() -> bool:
    address = sites.address_of("malloc")
    try:
        code = execute(f"disassemble {address}") if address else "_malloc_r>"
    except gdb.error:
        return True
    return "_malloc_r>" not in code


class Peaks:
    def __init__(self, stack: range, allocator: int) -> None:
        self._stack = range(stack.start + -stack.start % 8, stack.stop - stack.stop % 8)
        self._allocator = allocator
        self._heap: Optional[Heap] = None
        self._peak = self._extent = 0 if allocator == NO_ALLOCATOR else UNKNOWN
        self._heap_end = self._resized = 0

    def shares_heap(self) -> bool:
        """Whether the free part of the heap may be a part of what is painted."""
        return bool(self._stack) and not sites.address_of("__semihost_layout_heap")

    def start(self) -> Dict[int, Callable[[], bool]]:
        """Gives the breakpoints that it needs, each with its action."""
        target = Target()
        try:
            for address in self._stack[::CHUNK]:
                target.write(address, PAINT * (min(CHUNK, self._stack.stop - address) // 4))
        except TROUBLE:
            self._stack = range(0)
        paint = int.from_bytes((2 * PAINT)[: target.word], "little") if self._stack else None
        actions = {"_free_r": self._on_free}
        try:
            if self._allocator == FULL_ALLOCATOR:
                self._heap, actions["_realloc_r"] = FullHeap(), self._on_realloc
            elif self._allocator == NANO_ALLOCATOR:  # Its realloc does all by malloc and free.
                self._heap = NanoHeap(paint)
        except Unknown:
            pass
        if not self._heap or _has_own_malloc():
            return {}
        self._peak = self._extent = 0
        places = {sites.address_of(name): action for name, action in actions.items()}
        return {address: action for address, action in places.items() if address}

    def needs(self, address: int) -> bool:
        return address in (sites.address_of("_free_r"), sites.address_of("_realloc_r"))

    def lose_heap(self) -> None:
        """A call may go unseen, so the figures could be too low."""
        self._peak = self._extent = UNKNOWN

    def read_heap(self) -> None:
        if not self._heap:
            return
        target = Target()
        try:
            span = self._heap.span(target)
            self._heap_end = max(self._heap_end, span.end)
            if self._peak != UNKNOWN:
                self._extent = max(self._extent, span.end - span.start)
                self._peak = max(self._peak, self._heap.use_if_above(target, span, self._peak))
        except TROUBLE:
            self.lose_heap()

    def _on_realloc(self) -> bool:
        target = Target()
        self._resized = target.register(target.argument_registers[1])
        self.read_heap()
        return False

    def _on_free(self) -> bool:
        """The allocator frees what it has taken too much of, which the program never had."""
        target = Target()
        caller = execute(f"info symbol {target.register(target.link_register)}")
        inner = ALLOCATOR if self._allocator == FULL_ALLOCATOR else ("_memalign_r",)
        block = target.register(target.argument_registers[1])
        if block and (caller.split()[0] not in inner or block == self._resized):
            self.read_heap()
        return False

    def _stack_peak(self) -> int:
        """With no paint left at the bottom, it may have gone further."""
        target, floor = Target(), self._stack.start
        ours = sites.address_of("__semihost_heap")
        for end in self._heap_end, target.words(ours, 2)[1] if ours else 0:
            if end in self._stack:
                floor = max(floor, end + -end % 8)
        for address in range(floor, self._stack.stop, CHUNK):
            found = target.read(address, min(CHUNK, self._stack.stop - address))
            if found != PAINT * (len(found) // 4):
                address += next(at for at in range(0, CHUNK, 4) if found[at : at + 4] != PAINT)
                return self._stack.stop - address if address > floor else UNKNOWN
        return UNKNOWN

    def finish(self) -> str:
        self.read_heap()
        try:
            stack = self._stack_peak()
        except TROUBLE:
            stack = UNKNOWN
        return f"{stack} {self._peak} {self._extent}"
