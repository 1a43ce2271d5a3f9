"""Finds the chain of calls on QEMU, for a runner that has stopped the core of a failed run.

It sends `show LINE` for each line, and then `done`.
"""
import os

import gdb

from .backtrace import backtrace
from .faults import Fault
from .target import Target
from .text import take_bytes_as_they_are


def run(stub: int, reports: int, registers: str, stack_address: int, stack: str) -> None:
    """`stub` is the runner's socket to QEMU. The rest are as in host/run/qemu/watch.h."""
    os.environ["SHELL"] = "/bin/sh"
    take_bytes_as_they_are()
    lines = []
    try:
        gdb.execute(f"target remote | cat <&{stub} & exec cat >&{stub}")
        gdb.execute("set trust-readonly-sections on")
        word, data = Target().word, bytes.fromhex(registers)
        values = [int.from_bytes(data[i : i + word], "little") for i in range(0, len(data), word)]
        lines = backtrace(Fault(values, stack_address, bytes.fromhex(stack)) if values else None)
    finally:
        text = "".join(f"show {line}\n" for line in lines) + "done\n"
        os.write(reports, text.encode(errors="surrogateescape"))
        os._exit(0)  # To leave in GDB's own way would let the core go on.
