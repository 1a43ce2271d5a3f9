"""Puts the core back as it was when it faulted, so that GDB can unwind from there.

A Fault is taken at __semihost_fault_arrives, in fault.S of crt0/cortex-m, crt0/arm or crt0/riscv.
Each has the program's own registers still in place, but for those that it passes to the report.
"""
from typing import Iterator, List, NamedTuple, Optional, Sequence

import gdb

from . import sites
from .errors import Refusal
from .frames import (
    Registers,
    general_registers,
    is_code,
    leads_somewhere,
    newest_functions,
    set_registers,
)
from .reset import VECTOR_TABLE_OFFSET
from .target import Target

REUSED_STACK = 512
CFSR_STACKING, EXC_RETURN_NO_FPU, XPSR_PADDED = 0x00101818, 1 << 4, 1 << 9
CFSR_NON_SECURE = 0x80000000
MODE_ABORT, MODE_INTERRUPTS, PSR_THUMB = 0x17, (0x11, 0x12), 0x20
SEARCHED_STACK, CHUNK = 128 << 10, 1024


class Fault(NamedTuple):
    """On M profile the report reuses the top of the stack, so that is kept too. On the others, a
    debugger takes the registers `at_entry` to the handler, when none has been overwritten yet."""

    registers: List[int]
    stack_address: int = 0
    stack: bytes = b""
    at_entry: Sequence[int] = ()


def take_fault() -> Fault:
    target, registers = Target(), list(general_registers().values())
    try:
        if not target.is_m_profile():
            return Fault(registers)
        (top,) = target.words(target.words(VECTOR_TABLE_OFFSET, 1)[0], 1)
        return Fault(registers, top - REUSED_STACK, target.read(top - REUSED_STACK, REUSED_STACK))
    except Refusal:
        return Fault(registers)


def has_crashed() -> bool:
    """Whether the program has come to __semihost_die from the report of a fault."""
    return "__semihost_end_with_report" in newest_functions(3)


def _stack_words(target: Target, start: int) -> Iterator[Registers]:
    """Each word that could be a return address, as the state in which a return would leave it."""
    start = max(start, sites.address_of("__semihost_stack_floor") or 0)
    for chunk in range(start, start + SEARCHED_STACK, CHUNK):
        for index, word in enumerate(target.words(chunk, CHUNK // 4)):
            if word % 2 and is_code(word):
                yield {"sp": chunk + 4 * index + 4, "pc": word - 3}


def _after_overflow(target: Target, stack: int) -> None:
    """The core could not save the PC. So the chain starts at the last call that is on the stack,
    which is the first word there from which GDB finds a chain."""
    for state in _stack_words(target, stack):
        set_registers(state)
        if leads_somewhere():
            return
    raise gdb.error("no call is on the stack")


def _m_profile_state(target: Target, saved: List[int]) -> Registers:
    frame, exc_return = saved[1], saved[12]
    lr, pc, xpsr = target.words(frame + 20, 3)
    size = (32 if exc_return & EXC_RETURN_NO_FPU else 104) + (4 if xpsr & XPSR_PADDED else 0)
    return {"sp": frame + size, "lr": lr, "pc": pc}


def is_in_other_image(fault: Fault) -> bool:
    target, saved = Target(), fault.registers
    if not target.is_m_profile() or saved[3] != CFSR_NON_SECURE:
        return False
    return not is_code(_m_profile_state(target, saved)["pc"])


def _arm_state(target: Target, saved: List[int]) -> Registers:
    mode, psr, address, stack, lr = saved[:5]
    pc = address - (2 if psr & PSR_THUMB and mode not in (MODE_ABORT, *MODE_INTERRUPTS) else 4)
    set_registers({"cpsr": psr})
    if mode == MODE_ABORT and is_code(pc) and not sites.is_breakpoint_instruction(target, pc):
        pc -= 4  # It was no fetch that failed, so it was a load or a store.
    return {"sp": stack, "lr": lr, "pc": pc if mode else 0}


def return_to(fault: Fault) -> None:
    target, saved = Target(), fault.registers
    target.write(fault.stack_address, fault.stack)
    if target.riscv:
        state = {"sp": saved[10], "ra": saved[11], "pc": saved[13], "fp": saved[8]}
    else:
        frame_pointers = {"r7": saved[7], "r11": saved[11]}
        if target.is_m_profile() and saved[3] & CFSR_STACKING:
            set_registers(frame_pointers)
            return _after_overflow(target, saved[1])
        find_state = _m_profile_state if target.is_m_profile() else _arm_state
        state = {**find_state(target, saved), **frame_pointers}
    if not is_code(state["pc"]):  # A jump to nowhere: the chain starts in the call that made it.
        state["pc"] = (state[target.link_register] & ~1) - 2
    set_registers(state)


def _variables(target: Target, fault: Fault) -> Registers:
    """The registers that return_to leaves alone, since the chain of calls does not need them."""
    saved = fault.registers
    if not target.is_m_profile():
        values = fault.at_entry or saved
    elif saved[3] & CFSR_STACKING:
        return {}
    else:
        *arguments, scratch = target.words(saved[1], 5)
        values = [*arguments, *saved[4:12], scratch]
    registers = dict(zip(general_registers(), values))
    for name in "x0", "x1", "x2", "sp", "lr":
        registers.pop(name, None)
    return registers


def leave_at_fault(fault: Optional[Fault]) -> None:
    """At __semihost_die. After a crash, it makes the frame at fault the newest, for a user to look
    at with its variables."""
    if fault and has_crashed() and not is_in_other_image(fault):
        return_to(fault)
        set_registers(_variables(Target(), fault))
