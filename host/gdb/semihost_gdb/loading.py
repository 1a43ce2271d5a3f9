"""Connects to a GDB server, and puts the program on its target as if it had just been reset."""
import re
from typing import List, NamedTuple, Optional

import gdb

from .servers import server_is_qemu
from .target import Target

VECTOR_TABLE_OFFSET, XPSR_THUMB = 0xE000ED08, 1 << 24
SETTINGS = ["tcp connect-timeout 3", "remotetimeout 5", "mem inaccessible-by-default off"]


class Section(NamedTuple):
    name: str
    size: int
    load_address: int


def _attempt(*commands: str) -> bool:
    """Runs the first of the commands that works."""
    for command in commands:
        try:
            gdb.execute(command, to_string=True)
            return True
        except gdb.error:
            pass
    return False


def connect(server: str) -> None:
    for setting in SETTINGS:
        gdb.execute(f"set {setting}")
    gdb.execute(f"target extended-remote {server}")
    if not gdb.selected_inferior().threads():  # Black Magic has to be told to look for the chip.
        _attempt("monitor auto_scan", "monitor swdp_scan")
        gdb.execute("attach 1", to_string=True)


def _reset() -> None:
    """Each server has its own command."""
    commands = ["system_reset"] if server_is_qemu() else ["reset halt", "reset"]
    if not _attempt(*(f"monitor {command}" for command in commands)):
        gdb.execute("starti", to_string=True)
    _attempt("maintenance flush register-cache", "flushregs")


def _check_loaded(section: Section) -> None:
    """A server may ignore a write to flash, and an old program's pass must not count as this one's.
    GDB's compare-sections would have OpenOCD run code in RAM that the program may already hold."""
    listing = gdb.execute("maintenance info sections", to_string=True)
    offsets = re.findall(rf" at (0x\w+): {re.escape(section.name)} ", listing)
    found = bytes(gdb.selected_inferior().read_memory(section.load_address, section.size))
    with open(gdb.current_progspace().filename, "rb") as file:
        for offset in offsets:
            file.seek(int(offset, 16))
            if file.read(section.size) == found:
                return
    raise gdb.error(f"the memory at {section.load_address:#x} has not taken {section.name}")


def _find_vectors(target: Target, sections: List[Section]) -> Optional[int]:
    """The table begins with the stack pointer and then the odd address of the reset handler."""
    for section in sorted(sections, key=lambda section: section.load_address):
        stack, start = target.words(section.load_address, 2) if section.size >= 8 else (0, 0)
        is_code = any(0 <= start - each.load_address < each.size for each in sections)
        if stack % 4 == 0 and start % 2 == 1 and is_code:
            return section.load_address
    return None


def _boot_m_profile(target: Target, sections: List[Section], status_register: str) -> None:
    """The core fetched its first two words before the load. A second reset would fetch the new
    ones, but would also undo a load into RAM, so the registers are set by hand."""
    target.set_register(status_register, XPSR_THUMB)
    table = _find_vectors(target, sections)
    if table is None:
        return
    stack, start = target.words(table, 2)
    target.set_register("sp", stack)
    target.set_register("pc", start & ~1)
    _attempt(f"set var *(unsigned int *){VECTOR_TABLE_OFFSET:#x} = {table:#x}")


def load() -> None:
    _reset()
    report = gdb.execute("load", to_string=True)
    sections = [
        Section(name, int(size, 16), int(address, 16))
        for name, size, address in re.findall(r"section (.+), size (\w+) lma (\w+)", report)
    ]
    if not sections:
        raise gdb.error("it has no sections")
    for section in sections:
        _check_loaded(section)
    for register in gdb.newest_frame().architecture().registers():
        if register.name.lower() == "xpsr":
            _boot_m_profile(Target(), sections, register.name)
