"""Connects to a GDB server, and puts the program on its target as if it had just been reset."""
import struct
from typing import List, Optional

import gdb

from . import renode, sites
from .reset import VECTOR_TABLE_OFFSET, forget_registers, reset
from .sections import SHT_ARM_EXIDX, Section, loaded_sections
from .servers import attempt, restore_server, server_is_qemu
from .settings import Settings
from .target import Target
from .text import execute

XPSR_THUMB = 1 << 24
REPLY_SECONDS, RENODE_SECONDS = 5, 120
SETTINGS = [
    "tcp connect-timeout 3",
    "mem inaccessible-by-default off",
    "trust-readonly-sections on",  # Or GDB reads the code round the PC dozens of times a command.
]
OTHER_BOARD = "it was not linked for this board (see SEMIHOST_MAP)"


def connect(settings: Settings) -> None:
    """GDB waits so long for each reply, and then asks again. Renode takes a while to start."""
    seconds = RENODE_SECONDS if settings.starts_renode else REPLY_SECONDS
    for setting in SETTINGS:
        gdb.execute(f"set {setting}")
    gdb.execute(f"set remotetimeout {seconds}")
    execute(f"target extended-remote {settings.server}")
    if not gdb.selected_inferior().threads():  # Black Magic has to be told to look for the chip.
        attempt("monitor auto_scan", "monitor swdp_scan")
        execute("attach 1")


def leave(settings: Settings) -> None:
    """A server that listens is left for the next run, with the core halted. QEMU behind a pipe does
    not notice that it has been closed, so it is told to end."""
    try:
        restore_server()
        renode.leave()
        ends = settings.server.startswith("|") and server_is_qemu()
        execute("monitor quit" if ends else "disconnect")
    except gdb.error:
        pass


def _run_commands(option: str, commands: List[str]) -> None:
    for command in commands:
        try:
            execute(command)
        except gdb.error as error:
            raise gdb.error(f"{option} '{command}' has failed: {error}") from None
        forget_registers()


def _reset(settings: Settings, set_up: bool) -> None:
    if settings.reset is None:
        reset(set_up)
    else:
        _run_commands("--reset", settings.reset)
    _run_commands("--before-load", settings.before_load)


def _has_boot_checksum(wanted: bytes, found: bytes, target: Target) -> bool:
    """NXP's boot code wants the first eight vectors to add up to zero, so a programmer changes the
    one that the core does not use."""
    if min(len(wanted), len(found)) < 32 or target.riscv:
        return False
    spare = 28 if target.is_m_profile() else 20
    patched = wanted[:spare] + found[spare : spare + 4] + wanted[spare + 4 :]
    return found == patched and sum(struct.unpack_from("<8I", found)) % (1 << 32) == 0


def _holds(target: Target, section: Section) -> bool:
    try:
        found = bytes(
            gdb.selected_inferior().read_memory(section.load_address, len(section.content))
        )
    except gdb.MemoryError:
        return False
    return found == section.content or _has_boot_checksum(section.content, found, target)


def _first_missing(target: Target, sections: List[Section]) -> Optional[Section]:
    """A server may ignore a write to flash, and an old program's pass must not count as this one's.
    GDB's compare-sections would have OpenOCD run code in RAM that the program may already hold."""
    gdb.execute("set trust-readonly-sections off")
    missing = next((section for section in sections if not _holds(target, section)), None)
    gdb.execute("set trust-readonly-sections on")
    return missing


def _verify(target: Target, sections: List[Section], settings: Settings) -> None:
    missing = _first_missing(target, sections)
    if missing:  # OpenOCD resets the chip once it has programmed flash, which undoes the set-up.
        _reset(settings, set_up=True)
        missing = _first_missing(target, sections)
    if missing and not settings.load:
        raise gdb.error(f"--no-load was given, but the board holds another {missing.name}")
    if missing:
        raise gdb.error(
            f"the memory at {missing.load_address:#x} has not taken {missing.name}: "
            f"{OTHER_BOARD}, or the server cannot program its flash"
        )


def _find_vectors(sections: List[Section]) -> Optional[Section]:
    """The table begins with the stack pointer and then the odd address of the reset handler. An
    entry of the table for unwinding can look like that too."""
    candidates = [section for section in sections if section.kind != SHT_ARM_EXIDX]
    for section in sorted(candidates, key=lambda section: section.load_address):
        stack, start = struct.unpack_from("<2I", section.content.ljust(8, b"\0"))
        if stack % 4 == 0 and start % 2 == 1 and any(each.holds(start) for each in sections):
            return section
    return None


def _check_ram(target: Target, vectors: Optional[Section]) -> None:
    """With no stack the core would lock up and say nothing. Other memory may be waiting for the
    program to turn it on, unless it is our own start-up code that is about to fill it."""
    ends = [struct.unpack_from("<I", vectors.content)[0]] if vectors else []
    if sites.address_of("__semihost_layout_heap"):
        ends += [sites.address_of("__stack"), sites.address_of("__bss_end__")]
    for end in ends:
        if end and not target.is_ram(end - 1):
            raise gdb.error(f"{OTHER_BOARD}, which has no RAM at {(end - 1) & ~3:#x}")


def _boot_m_profile(target: Target, vectors: Optional[Section]) -> None:
    """The core fetched its first two words before the load. A second reset would fetch the new
    ones, but would also undo a load into RAM, so the registers are set by hand."""
    for register in gdb.newest_frame().architecture().registers():
        if register.name.lower() == "xpsr":
            target.set_register(register.name, XPSR_THUMB)
    if not vectors:
        return
    stack, start = struct.unpack_from("<2I", vectors.content)
    target.set_register("sp", stack)
    target.set_register("pc", start & ~1)
    attempt(f"set var *(unsigned int *){VECTOR_TABLE_OFFSET:#x} = {vectors.load_address:#x}")


def _write_program() -> None:
    try:
        execute("load")
    except gdb.error as error:
        if not gdb.selected_inferior().threads():
            raise
        raise gdb.error(f"{str(error).rstrip('.')}: perhaps {OTHER_BOARD}") from None


def load(settings: Settings) -> None:
    sections = list(loaded_sections())
    if not sections:
        raise gdb.error("it has no sections")
    _reset(settings, set_up=settings.load)
    target = Target()
    vectors = _find_vectors(sections) if target.is_m_profile() else None
    if settings.load:
        _write_program()
    if settings.verify:
        _verify(target, sections, settings)
        _check_ram(target, vectors)
    if target.register("pc") != sites.entry_point():
        target.set_register("pc", sites.entry_point())
    if target.is_m_profile():
        _boot_m_profile(target, vectors)
    renode.start(sites.entry_point(), vectors.load_address if vectors else None)
    _run_commands("--before-start", settings.before_start)
