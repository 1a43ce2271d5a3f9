"""Where in a program the calls to the host are."""
import re
from typing import Iterator, NamedTuple, Optional

import gdb

from .errors import Refusal
from .sections import recorded_addresses
from .target import Target
from .text import execute

RISCV_TRAP = bytes.fromhex("1310f001" "73001000" "13507040")
M_PROFILE_TRAP = bytes.fromhex("abbe")
THUMB_TRAPS = (M_PROFILE_TRAP, bytes.fromhex("abdf"), bytes.fromhex("bcba"))
ARM_TRAPS = (bytes.fromhex("563412ef"), bytes.fromhex("70000fe1"))
CPSR_THUMB = 0x20


class Function(NamedTuple):
    """The function that every call goes through. From `resume` it returns without trapping."""

    entry: int
    resume: int


def address_of(symbol: str) -> Optional[int]:
    """GDB is asked first, since it knows if the program has been put at another address."""
    try:
        found = re.search(r"0x[0-9a-f]+", execute(f"info address {symbol}"))
    except gdb.error:
        return recorded_addresses().get(symbol, 0) & ~1 or None
    return int(found[0], 16) & ~1 if found else None


def entry_point() -> int:
    found = re.search(r"Entry point: (\w+)", execute("info files"))
    return int(found[1], 16) & ~1 if found else 0


def find_function() -> Optional[Function]:
    empty = address_of("SEGGER_SEMIHOST_DebugHalt")
    if empty is not None:
        return Function(empty, empty)
    entry, resume = address_of("semihost_trap"), address_of("__semihost_trap_return")
    return None if entry is None or resume is None else Function(entry, resume)


def _in_thumb_state(target: Target) -> bool:
    try:
        return bool(target.register("cpsr") & CPSR_THUMB)
    except ValueError:  # M profile has no such register.
        return True


def _code(target: Target, address: int, size: int) -> bytes:
    try:
        return target.read(address, size) if address >= 0 else b""
    except Refusal:
        return b""


def trap_size(target: Target, pc: int) -> int:
    """The size of the semihosting instruction at `pc`, or 0 if there is none."""
    if target.riscv:
        return 4 if _code(target, pc - 4, len(RISCV_TRAP)) == RISCV_TRAP else 0
    if _in_thumb_state(target):
        return 2 if _code(target, pc, 2) in THUMB_TRAPS else 0
    return 4 if _code(target, pc, 4) in ARM_TRAPS else 0


def is_breakpoint_instruction(target: Target, pc: int) -> bool:
    code = _code(target, pc, 4)
    if target.riscv:
        return code == RISCV_TRAP[4:8] or code[:2] == b"\x02\x90"
    if _in_thumb_state(target):
        return code[1:2] == b"\xbe"
    return int.from_bytes(code, "little") & 0xFFF000F0 == 0xE1200070


def is_other_breakpoint(target: Target, pc: int) -> bool:
    """Whether the program itself has a breakpoint instruction at `pc`. OpenOCD shows those that it
    has planted for GDB too, so any address at which GDB has one of any kind is ruled out."""
    if not is_breakpoint_instruction(target, pc):
        return False
    listing = execute("maintenance info breakpoints")
    return pc not in {int(found, 16) for found in re.findall(r" y +(0x[0-9a-f]+)", listing)}


def find_traps(target: Target) -> Iterator[int]:
    """Every address in the program's code that may hold a semihosting instruction."""
    patterns = (RISCV_TRAP,) if target.riscv else THUMB_TRAPS + ARM_TRAPS
    sections = execute("maintenance info sections CODE")
    for start, end in re.findall(r"(0x[0-9a-f]+)->(0x[0-9a-f]+)", sections):
        base = int(start, 16)
        code = _code(target, base, int(end, 16) - base)
        for pattern in patterns:
            for match in re.finditer(re.escape(pattern), code):
                if (base + match.start()) % 2 == 0:
                    yield base + match.start() + (4 if target.riscv else 0)
