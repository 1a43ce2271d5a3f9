"""Finds the chain of calls on QEMU, for a runner that has stopped the core of a failed run.

It sends `show LINE` for each line, and then `done`.
"""
import os
from typing import List

import gdb

from .backtrace import backtrace
from .faults import Fault, leave_at_fault
from .frames import save_registers, set_registers
from .target import Target
from .text import take_bytes_as_they_are


def _words(digits: str) -> List[int]:
    word, data = Target().word, bytes.fromhex(digits)
    return [int.from_bytes(data[i : i + word], "little") for i in range(0, len(data), word)]


def run(
    stub: int,
    reports: int,
    registers: str,
    stack_address: int,
    stack: str,
    at_entry: str,
    leaves_at_fault: bool,
) -> None:
    """`stub` is the runner's socket to QEMU. The rest are as in host/run/qemu/watch.h."""
    os.environ["SHELL"] = "/bin/sh"
    take_bytes_as_they_are()
    lines = []
    try:
        gdb.execute(f"target remote | cat <&{stub} & exec cat >&{stub}")
        gdb.execute("set trust-readonly-sections on")
        noted = Fault(_words(registers), stack_address, bytes.fromhex(stack), _words(at_entry))
        fault = noted if registers else None
        at_death = save_registers() if leaves_at_fault else {}
        lines = backtrace(fault)
        if leaves_at_fault:
            set_registers(at_death)
            leave_at_fault(fault)
    finally:
        text = "".join(f"show {line}\n" for line in lines) + "done\n"
        os.write(reports, text.encode(errors="surrogateescape"))
        os._exit(0)  # To leave in GDB's own way would let the core go on.
