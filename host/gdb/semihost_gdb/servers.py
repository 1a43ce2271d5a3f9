"""What kind of GDB server is at the other end, and how to get the best from it."""
from functools import lru_cache

import gdb

from .text import execute

# OpenOCD looks at a running core only every 100 ms, so each call would take that long. But calls
# come in runs. So whenever GDB lets the core go, this keeps looking for a moment. It halts nothing.
KEEP_LOOKING = (
    "set semihost_until [expr {[ms] + 50}]; "
    "while {[[target current] curstate] eq {running} && [ms] < $semihost_until} "
    "{[target current] arp_poll}"
)


def attempt(*commands: str) -> bool:
    """Runs the first of the commands that works."""
    for command in commands:
        try:
            execute(command)
            return True
        except gdb.error:
            pass
    return False


def _answer(command: str) -> str:
    try:
        return execute(command)
    except gdb.error:
        return ""


def server_is_qemu() -> bool:
    return "ENABLE=" in _answer("maintenance packet qqemu.sstepbits")


@lru_cache(maxsize=None)
def server_version() -> str:
    return "QEMU" if server_is_qemu() else _answer("monitor version")


def server_is_openocd() -> bool:
    return "Open On-Chip Debugger" in server_version()


def server_is_renode() -> bool:
    return "Renode" in server_version()


def _replace_handler(old: str, new: str) -> None:
    """A handler of the board file's own stays."""
    if server_is_openocd():
        attempt(
            f"monitor if {{[[target current] cget -event gdb-start] eq {{{old}}}}} "
            f"{{[target current] configure -event gdb-start {{{new}}}}}"
        )


def hasten_server() -> None:
    _replace_handler("", KEEP_LOOKING)


def restore_server() -> None:
    _replace_handler(KEEP_LOOKING, "")
