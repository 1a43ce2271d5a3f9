"""What `semihost-run --debug` adds to the user's GDB: see host/run/debug.c."""
import os
from contextlib import suppress
from typing import Any, Callable, List, Optional

import gdb

from . import loading, renode, sites
from .collector import Collector
from .errors import Refusal
from .faults import Fault, leave_at_fault, take_fault
from .frames import Registers, general_registers, save_registers, select_own_frame, set_registers
from .limits import give_up
from .native_host import NativeHost
from .servers import hasten_server
from .session import STATUS_NO_EXIT, Hook, Session
from .settings import read_settings
from .target import Target
from .text import execute

REPORT = "__ubsan_on_report"
# As deserves_calls in host/run/reports/backtrace.h.
DEATHS = {
    1: "a sanitizer's report",
    124: "a deadlock",
    131: "SIGQUIT",
    132: "SIGILL",
    133: "SIGTRAP",
    134: "SIGABRT",
    135: "SIGBUS",
    136: "SIGFPE",
    139: "SIGSEGV",
    159: "SIGSYS",
}


class Input:
    """The program's standard input. Unless GDB shares it, each run reads a file from its start."""

    def __init__(self, fd: int, is_own: bool) -> None:
        self.fd = fd
        self._start: Optional[int] = None
        os.set_inheritable(fd, False)
        with suppress(OSError):
            self._start = os.lseek(fd, 0, os.SEEK_CUR) if is_own else None

    def rewind(self) -> None:
        if self._start is not None:
            os.lseek(self.fd, self._start, os.SEEK_SET)


class Run(gdb.Command):  # type: ignore[misc]
    """Start the program again, and stop at main. Its arguments are those given to semihost-run."""

    def __init__(self, name: str, restart: Callable[[], None], stream: Input) -> None:
        super().__init__(name, gdb.COMMAND_RUNNING)
        self._name, self._restart, self._input = name, restart, stream

    def invoke(self, argument: str, from_tty: bool) -> None:
        self.dont_repeat()
        if argument:
            raise gdb.GdbError("give the program's arguments and redirections to semihost-run")
        try:
            self._restart()
            self._input.rewind()
            if self._name != "starti":
                gdb.execute("tbreak main")
                gdb.execute("continue")
        except gdb.error as error:
            raise gdb.GdbError(str(error)) from None


def _has_target() -> bool:
    try:
        return bool(gdb.selected_inferior().threads())
    except gdb.error:  # The server has ended at `kill`, and GDB finds that out only now.
        return False


def _replace_run(restart: Callable[[], None], stream: Input) -> None:
    """GDB's own would execute the file on this computer."""
    for name in "run", "start", "starti":
        Run(name, restart, stream)


def _go_to_own_frame(event: Any) -> None:
    """On QEMU the runner stops the program at its death: see host/run/qemu/client.h."""
    is_signal = getattr(event, "stop_signal", "SIGINT") not in ("SIGINT", "SIGTRAP")
    is_ours = gdb.newest_frame().name() in ("__semihost_die", REPORT)
    if (is_signal or is_ours) and select_own_frame():
        gdb.execute("frame")


def _stop_at_reports() -> None:
    """-fsanitize=undefined lets the program go on after one."""
    if sites.address_of(REPORT):
        gdb.Breakpoint(REPORT, internal=True).silent = True


def on_qemu(socket: str, stream: Input) -> None:
    def restart() -> None:
        if _has_target():
            execute("disconnect")
        execute(f"target remote {socket}")

    _replace_run(restart, stream)
    _stop_at_reports()
    gdb.events.stop.connect(_go_to_own_frame)


class Board:
    """It stops the program at its death, with three breakpoints at most."""

    def __init__(self, texts: int, stream: Input) -> None:
        self._settings = read_settings(texts)
        streams = stream.fd, os.dup(1), os.dup(2)
        tap = os.open(os.devnull, os.O_WRONLY)
        self._host = NativeHost(self._settings.line, streams, tap, Collector(streams, gdb.write))
        self._session = Session(self._host)
        self._hooks: List[Hook] = []
        self._at_entry: List[int] = []
        self._fault: Optional[Fault] = None
        self._death: Optional[int] = None  # Until the user has been shown it.
        self._at_death: Registers = {}
        gdb.events.stop.connect(self._on_stop)
        if hasattr(gdb.events, "gdb_exiting"):  # From GDB 12.
            gdb.events.gdb_exiting.connect(self._leave)

    def _leave(self, event: Any) -> None:
        if _has_target():
            loading.leave(self._settings)

    def _on_entry(self) -> bool:
        self._at_entry = list(general_registers().values())
        return False

    def _on_fault(self) -> bool:
        self._fault = take_fault()._replace(at_entry=self._at_entry)
        self._at_entry = []
        return False

    def _on_death(self) -> bool:
        target = Target()
        status = target.register(target.argument_registers[0]) % 256
        self._death = status if status in DEATHS else None
        return self._death is not None

    def _go_on_dying(self) -> bool:
        set_registers(self._at_death)
        return False

    def _replace_hooks(self, hooks: Any) -> None:
        for hook in self._hooks:
            if hook.is_valid():
                hook.delete()
        self._hooks = [Hook(address, action) for address, action in hooks if address is not None]

    def _go_to_death(self) -> None:
        """GDB steps over a breakpoint only where it has stopped. So one at a PC that has been moved
        is hit as soon as the program is let go, and can put the registers back."""
        self._death, self._at_death = None, save_registers()
        with suppress(gdb.error, Refusal):
            leave_at_fault(self._fault)
        pc = Target().register("pc")
        self._replace_hooks([(pc, self._go_on_dying)] if pc != self._at_death["pc"] else [])

    def _on_stop(self, event: Any) -> None:
        if self._session.exit_status is not None:  # If it were let go on, it would never stop.
            return self._leave(event)
        fault = renode.return_to_fault()
        if fault:
            cause = fault[0] if fault[1] is None else f"{fault[0]} at {fault[1]:#x}"
        elif self._death is not None:
            cause = DEATHS[self._death]
            self._go_to_death()
        else:
            return _go_to_own_frame(event)
        gdb.write(f"\nThe program has been stopped by {cause}.\n")
        select_own_frame()
        gdb.execute("frame")

    def restart(self) -> None:
        self._replace_hooks([])
        self._session.enabled = False
        self._session.disarm()
        self._host.handles.close_all()
        self._fault = self._session.exit_status = None
        if not _has_target():
            loading.connect(self._settings)
        loading.load(self._settings)
        hasten_server()
        gdb.execute("set trust-readonly-sections off")
        self._session.enabled = True
        self._session.arm()
        # An M-profile core saves the registers itself.
        entry = None if Target().is_m_profile() else sites.address_of("semihost_fault_handler")
        self._replace_hooks(
            [
                (entry, self._on_entry),
                (sites.address_of("__semihost_fault_arrives"), self._on_fault),
                (sites.address_of("__semihost_die"), self._on_death),
            ]
        )


def _end_gdb(reason: str) -> None:
    os.write(2, f"semihost-run: {reason}\n".encode())
    os._exit(STATUS_NO_EXIT)


def on_board(texts: int, stream: Input) -> None:
    give_up.append(_end_gdb)
    _stop_at_reports()
    _replace_run(Board(texts, stream).restart, stream)
