"""Names the places at which AddressSanitizer says that a block was allocated or freed.

libc/asan/report.h has the program's side.
"""
from typing import Iterator, List, NamedTuple

import gdb

from . import sites
from .frames import Call
from .target import Target
from .text import execute, from_gdb

MOST_PLACES, FIELDS = 16, 4
ALLOCATED, FREED, LEAKED, LEAKED_INDIRECTLY = range(1, 5)


class Place(NamedTuple):
    text: str
    is_leak: bool
    calls: List[Call]  # The function, and then those that it is inlined in.


def _calls_at(pc: int) -> Iterator[Call]:
    """The symbol of an inlined function has the line from which it is called."""
    line = gdb.find_pc_line(pc)
    path, number = from_gdb(line.symtab.fullname()) if line.symtab else "", line.line
    block = gdb.current_progspace().block_for_pc(pc) if path else None
    while block:
        if block.function:
            yield Call(from_gdb(block.function.name), path, number)
            path, number = from_gdb(block.function.symtab.fullname()), block.function.line
        block = block.superblock
    name = execute(f"info symbol {pc:#x}")
    if " in section " in name:
        yield Call(name.partition(" in section ")[0].rsplit(" + ", 1)[0], pc=pc)
    yield Call("??", pc=pc)


def find_places() -> Iterator[Place]:
    address = sites.address_of("__semihost_places")
    words = Target().words(address, MOST_PLACES * FIELDS) if address else []
    for at in range(0, len(words), FIELDS):
        event, pc, size, _ = words[at : at + FIELDS]
        texts = {
            ALLOCATED: "the block was allocated",
            FREED: "the block was freed",
            LEAKED: f"{size} byte(s) were allocated",
            LEAKED_INDIRECTLY: f"{size} byte(s) more were allocated",
        }
        if event in texts:
            yield Place(texts[event], event >= LEAKED, list(_calls_at(pc)))
