"""The program's threads, as libc/schedule/thread.h lays them out."""
import re
from typing import Iterator, NamedTuple

import gdb

from . import sites
from .errors import Refusal
from .frames import Registers, general_registers, save_registers, select_own_frame, set_registers
from .target import Target
from .text import execute

MOST_THREADS, NAME_BYTES, CONTEXT_WORDS, LONGEST_TEXT = 1000, 16, 16, 40
FOR_END = 16
RISCV_SAVED = [f"x{number}" for number in (8, 9, *range(18, 28))]


class Thread(NamedTuple):
    title: str
    is_current: bool
    registers: Registers  # Unless it is the current one.


def _text_at(target: Target, address: int, most: int) -> str:
    return target.read(address, most).split(b"\0")[0].decode(errors="replace")


def _name_of(address: int) -> str:
    found = re.match(r"(.*) in section", execute(f"info symbol {address:#x}"))
    return f"{address:#x} ({found[1]})" if found else f"{address:#x}"


def _describe_wait(target: Target, address: int) -> str:
    what, thing, holder = target.words(address, 3)
    flags = target.read(address + 3 * target.word, 1)[0]
    if not what:
        return ""
    text = f" waits {_text_at(target, what, LONGEST_TEXT)}"
    if flags & FOR_END:
        return f"{text} {holder}"
    if thing and not text.endswith("the host"):
        text += f" at {_name_of(thing)}"
    return f"{text}, held by thread {holder}" if holder else text


def _registers(target: Target, address: int) -> Registers:
    """The PC is moved back, into the call that has switched."""
    stack, resume, *saved = target.words(address, CONTEXT_WORDS)
    names = RISCV_SAVED if target.riscv else [f"r{number}" for number in range(4, 12)]
    present = general_registers()
    frames = {name: value for name, value in zip(names, saved) if name in present}
    return {**frames, "sp": stack, "pc": (resume & ~1) - 2}


def _follow_list(target: Target, address: int, current: int) -> Iterator[Thread]:
    for _ in range(MOST_THREADS):
        following, number, _, _, has_ended = target.words(address, 5)
        name = _text_at(target, address + 5 * target.word, NAME_BYTES)
        context = address + 5 * target.word + NAME_BYTES
        title = f"thread {number}" + (f' "{name}"' if name else " (main)" if number == 1 else "")
        if not has_ended:
            wait = _describe_wait(target, (context + CONTEXT_WORDS * target.word + 7) // 8 * 8)
            yield Thread(title + wait, address == current, _registers(target, context))
        address = following
        if not address:
            return


def find_threads() -> Iterator[Thread]:
    """None, unless one has been started. They end where the list no longer makes sense."""
    target, first = Target(), sites.address_of("__semihost_main_thread")
    current = sites.address_of("__semihost_thread")
    try:
        if first and current and target.words(first, 1)[0]:
            yield from _follow_list(target, first, target.words(current, 1)[0])
    except (gdb.error, Refusal):
        pass


def apply_to_threads(command: str) -> None:
    """GDB knows only the core. So each thread's registers are put there for the while."""
    threads = list(find_threads()) or [Thread("thread 1 (main)", True, {})]
    selected, registers = gdb.selected_frame(), save_registers()
    try:
        for thread in threads:
            gdb.write(f"{'*' if thread.is_current else ' '} {thread.title}\n")
            if command:
                set_registers(registers if thread.is_current else thread.registers)
                _run_in_own_frame(command)
    finally:
        if command:
            set_registers(registers)
        if selected.is_valid():
            selected.select()


def _run_in_own_frame(command: str) -> None:
    select_own_frame()
    try:
        gdb.execute(command)
    except gdb.error as error:  # A variable may be in one thread alone.
        gdb.write(f"{error}\n")
