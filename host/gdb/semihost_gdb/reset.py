"""Resets the target, and makes sure that it has been."""
from typing import List, NamedTuple, Optional

import gdb

from . import sites
from .errors import Refusal
from .limits import limit
from .servers import attempt, server_version
from .target import Target
from .text import execute

RESET_SECONDS = 15
VECTOR_TABLE_OFFSET = 0xE000ED08
NO_RESET_VECTOR = 0x0BADC0DC  # An address at which no core starts.


class Server(NamedTuple):
    name: str  # In its answer to `monitor version`.
    commands: List[str]  # The first that really resets the core is taken.
    with_set_up: Optional[str] = None  # One that runs the board file's set-up too.


SERVERS = [
    Server("QEMU", ["monitor system_reset"]),
    Server("Open On-Chip Debugger", ["monitor reset halt"], "monitor reset init"),
    Server("Black Magic", ["starti"]),  # Its `monitor reset` detaches the target, and says OK.
    Server("Renode", ["monitor machine Reset"]),
    Server("J-Link", ["monitor reset"]),
    Server("", ["monitor reset halt", "monitor reset", "monitor machine Reset", "starti"]),
]


def forget_registers() -> None:
    """GDB cannot know what a monitor command has done."""
    attempt("maintenance flush register-cache", "flushregs")


def _stands_at_start(target: Target, pc: int) -> bool:
    """Whether no program has run since the last reset."""
    try:
        if target.is_m_profile():
            table = target.words(VECTOR_TABLE_OFFSET, 1)[0]
            return pc == target.words(table + target.word, 1)[0] & ~1
    except Refusal:
        pass
    return pc == sites.entry_point()


def _has_reset(command: str) -> bool:
    """A server may answer OK to a command that it lacks. But a reset always moves the PC."""
    try:
        before = Target().register("pc")
        Target().set_register("pc", NO_RESET_VECTOR)
    except gdb.error:  # A core that is locked up or asleep may refuse, until it has been reset.
        execute(command)
        return True
    try:
        execute(command)
    finally:
        forget_registers()
        is_there = gdb.selected_inferior().threads()
        is_unmoved = is_there and Target().register("pc") == NO_RESET_VECTOR
        if is_unmoved:
            Target().set_register("pc", before)
    return not is_unmoved


def reset(set_up: bool) -> None:
    """Without a reset, the last test's timers and interrupts would be taken for this one's."""
    problems = []
    with limit(RESET_SECONDS, "the GDB server does not answer"):
        version = server_version()
    server = next(each for each in SERVERS if each.name in version)
    for command in [server.with_set_up] if set_up and server.with_set_up else server.commands:
        with limit(RESET_SECONDS, f"cannot reset the board by '{command}'"):
            try:
                if _has_reset(command):
                    return
                problems.append(f"'{command}' has done nothing")
            except gdb.error as error:
                problems.append(f"'{command}' has failed: {str(error).rstrip('.')}")
                if command == server.with_set_up or not gdb.selected_inferior().threads():
                    break
            if _stands_at_start(Target(), Target().register("pc")):
                return
    reasons = "; ".join(problems)
    raise gdb.error(f"the board has not been reset; name a command with --reset: {reasons}")
