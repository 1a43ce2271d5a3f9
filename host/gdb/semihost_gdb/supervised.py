"""One run under `semihost-run --gdb-server`. It sends the runner these lines:

started PID        The program is about to run. A byte sent back stops it.
exited STATUS      It has exited.
died               That was by a crash or a signal, so its chain of calls follows.
blind              It had no breakpoint to tell a death by, so it may have died.
show LINE          A line of that chain.
stopped ADDRESS... It was stopped there, called from the rest; with none, in a wait on the host.
slow MS            The server has taken that long over a short read.
lost TEXT          Some of its output has been lost, so it must not pass.
failed TEXT        It could not be run, or has ended in some other way.
done               The end of a chain.
peaks S H E        The last line, for --stats: the stack, the heap and its extent, or -1.
"""
import os
import re
import signal
import time
from typing import Any, Iterator, List, Optional, Tuple

import gdb

from . import loading, renode, sites
from .backtrace import backtrace
from .collector import Collector
from .errors import Interrupted, Refusal
from .faults import Fault, take_fault
from .interrupts import stop_wanted
from .limits import give_up, limit
from .native_host import NativeHost
from .pauses import Pauses
from .peaks import Peaks
from .servers import hasten_server
from .session import Hook, Session
from .settings import Settings, read_settings
from .target import Target, on_slow_read
from .text import execute, take_bytes_as_they_are

MOST_FRAMES = 60
CONNECTING_SECONDS, STEP_SECONDS, LEAVING_SECONDS = 15, 10, 3
STATUS_ILLEGAL, STATUS_BAD_ACCESS = 128 + signal.SIGILL, 128 + signal.SIGSEGV


class Failure(Exception):
    """Its text is for the user."""


def _explain(error: BaseException) -> str:
    """GDB only knows that a server behind a pipe has gone. The server has logged why."""
    log = os.pread(2, 1 << 20, 0).decode(errors="replace")
    from_renode = re.search(r"^Renode: (.+)", log, re.M)
    if from_renode:
        return from_renode[1]
    reasons = re.findall(r"^(?:.*Error ?: |\S*sh: |qemu\S*: (?!warning))(.+)", log, re.M)
    if re.search(r"(:\d+|could not connect): Connection (refused|timed out)", str(error)):
        reasons = ["pyocd gdbserver ends after one run, unless it is given --persist"]
    return " ".join(str(error).split()).rstrip(".") + (f" ({reasons[0]})" if reasons else "")


def _call_sites() -> Iterator[int]:
    frame: Optional[gdb.Frame] = gdb.newest_frame()
    try:
        for level in range(MOST_FRAMES):
            if not frame:
                return
            yield frame.pc() - (level > 0)
            frame = frame.older()
    except gdb.error:
        pass


class Run:
    def __init__(
        self, settings: Settings, streams: Tuple[int, int, int], tap: int, reports: int, log: int
    ) -> None:
        self._settings, self._reports, self._log = settings, reports, log
        self._collector = Collector(streams, lambda text: self.report(f"lost {text}"))
        self._host = NativeHost(settings.line, streams, tap, self._collector)
        self._session = Session(self._host, supervised=True)
        self._resets = 0
        self._fault: Optional[Fault] = None
        self._death: Optional[int] = None
        self._extras: List[Hook] = []
        self._peaks = None if settings.stack is None else Peaks(settings.stack, settings.allocator)
        self._has_started = False
        # Not later: if a lookup fails at a breakpoint, GDB loses track of the running core.
        self._checks = sites.address_of("__semihost_shadows")
        self._signal = "a breakpoint"
        gdb.events.stop.connect(self._on_stop)
        give_up.append(self._give_up)
        on_slow_read.append(lambda seconds: self.report(f"slow {1000 * seconds:.0f}"))

    def report(self, line: str) -> None:
        os.write(self._reports, line.encode(errors="surrogateescape")[:4000] + b"\n")

    def _on_stop(self, event: Any) -> None:
        self._signal = getattr(event, "stop_signal", "a breakpoint")

    def _switch_checks_off(self) -> None:
        """An earlier life may have left AddressSanitizer's on: see libc/asan/shadow.h."""
        if self._checks and Target().is_ram(self._checks):
            Target().write_words(self._checks, 0)

    def _on_restart(self) -> bool:
        """Start-up code is about to clear the memory, so the output is fetched first."""
        self._resets += 1
        interrupted = not self._pass_on_output()
        self._collector.forget()
        if self._peaks:
            self._peaks.read_heap()
        self._host.handles.close_all()
        self._fault = None
        self._switch_checks_off()
        return interrupted or self._resets > self._settings.resets_allowed

    def _pass_on_output(self) -> bool:
        """False if the runner has lost patience with the reader."""
        try:
            self._collector.pass_on(Target())
            return True
        except Interrupted:
            self._session.waiting = True
            return False

    def _on_fault(self) -> bool:
        self._fault = take_fault()
        return False

    def _on_death(self) -> bool:
        target = Target()
        self._death = target.register(target.argument_registers[0]) % 256
        return True

    def _show_calls(self) -> None:
        try:
            for line in backtrace(self._fault):
                self.report(f"show {line}")
        except (gdb.error, Refusal):  # How the run has ended is known already.
            pass

    def _die(self, status: int) -> str:
        self.report(f"exited {status}\ndied")
        self._show_calls()
        return "done"

    def _crash(self, status: int, cause: str, address: Optional[int] = None) -> str:
        """For a fault that the program's own handler never sees. The line is as that prints it."""
        target = Target()
        pc, lr = target.register("pc"), target.register(target.link_register)
        values = {"pc": pc, "lr": lr, **({} if address is None else {"address": address})}
        words = (f"{name} 0x{value:0{2 * target.word}x}" for name, value in values.items())
        self._host.write0(f"semihost: {cause}, {', '.join(words)}\n".encode())
        return self._die(status)

    def _outcome(self) -> str:
        if gdb.selected_inferior().threads():
            stop_wanted.clear()
            self._pass_on_output()
            fault = renode.return_to_fault()
            if fault:
                self._fault = None
                return self._crash(STATUS_BAD_ACCESS, *fault)
        if self._death is not None:
            return self._die(self._death)
        if self._session.exit_status is not None:
            if all(hook.action != self._on_death for hook in self._extras):
                self.report("blind")
            return f"exited {self._session.exit_status}"
        if not gdb.selected_inferior().threads():
            raise Failure("the GDB server went away before the program exited")
        if self._resets > self._settings.resets_allowed:
            how_often = f" {self._resets} times" if self._resets > 1 else ""
            raise Failure(f"the program reset the machine{how_often} instead of exiting")
        target = Target()
        pc = target.register("pc")
        if sites.is_other_breakpoint(target, pc):  # A probe halts the core before it can fault.
            return self._crash(STATUS_ILLEGAL, "breakpoint")
        sites_of_calls = () if self._session.waiting else _call_sites()
        self.report(" ".join(["stopped", *(f"{address:x}" for address in sites_of_calls)]))
        self._show_calls()
        raise Failure(f"the core was halted ({self._signal}) at pc {pc:#010x}, before an exit")

    def _give_up(self, reason: str) -> None:
        self.report(f"failed {reason}")
        os._exit(0)

    def _connect(self, server: str, doing: str) -> None:
        """GDB alone would go on asking a silent server for over a minute."""
        if server.startswith("|"):  # GDB would drop what a command says as it fails.
            os.environ["SHELL"] = "/bin/sh"
            server = f"| exec 2>>/dev/fd/{self._log}; {server[1:]}"
        is_slow = self._settings.starts_renode
        with limit(loading.RENODE_SECONDS if is_slow else CONNECTING_SECONDS, doing):
            loading.connect(self._settings._replace(server=server))

    def _start(self) -> None:
        """If the core comes to its first instruction a second time, it has been reset."""
        self._session.enabled = True
        self._session.arm()
        self._switch_checks_off()
        for_peaks = self._peaks.start() if self._peaks else {}
        first = Target().register("pc")
        with limit(STEP_SECONDS, "the core does not start, when it is told to step"):
            execute("stepi")
        for address, action in [
            (first, self._on_restart),
            (sites.address_of("__semihost_die"), self._on_death),
            *for_peaks.items(),
            (sites.address_of("__semihost_fault_arrives"), self._on_fault),
        ]:
            if address is not None:
                self._extras.append(Hook(address, action))
        spoils_paint = self._peaks and self._peaks.shares_heap()
        self._collector.allowed = self._settings.collect and not spoils_paint
        with limit(CONNECTING_SECONDS, "the GDB server does not answer"):
            hasten_server()
        self._host.started = time.monotonic_ns()
        self._has_started = True
        self.report(f"started {os.getpid()}")

    def report_peaks(self) -> None:
        if self._peaks and self._has_started and gdb.selected_inferior().threads():
            self.report(f"peaks {self._peaks.finish()}")

    def _continue(self, pauses: Pauses) -> None:
        """A small core has too few breakpoints for all of ours, so the least needed ones go."""
        while True:
            try:
                pauses.running = True
                execute("continue")
                return
            except gdb.error as error:
                refused = re.search("Cannot insert|Command aborted", str(error))
                if not refused or not self._extras:
                    raise
            finally:
                pauses.running = False
            hook = self._extras.pop()
            if self._peaks and self._peaks.needs(hook.address):
                self._peaks.lose_heap()
            hook.delete()
            if not self._extras:  # A reset would go unseen, and take the output with it.
                self._collector.allowed = False
                if self._settings.resets_allowed:
                    raise Failure("--allow-reset needs a breakpoint more than this core has")

    def _ends_in_pause(self) -> bool:
        """The core may have halted just as it came to a breakpoint, which GDB then overlooks."""
        target = Target()
        pc = target.register("pc")
        if not self._pass_on_output() or stop_wanted.is_set():
            return True
        for hook in self._extras:
            if hook.address == pc:
                return hook.action()
        if self._session.serve_here():
            return True
        return sites.is_other_breakpoint(target, target.register("pc"))

    def _run(self) -> None:
        pauses = Pauses(self._collector, self._reports)
        while True:
            self._continue(pauses)
            is_pause = self._signal == "SIGINT" and pauses.explains_halt()
            if not is_pause or not gdb.selected_inferior().threads() or self._ends_in_pause():
                return

    def follow(self) -> str:
        server = self._settings.server
        doing = f"cannot reach the GDB server '{server}'"
        if self._settings.starts_renode:
            doing = "cannot start Renode"
        try:
            self._connect(server, doing)
            doing = "cannot load the program"
            loading.load(self._settings)
            doing = "the GDB server went away before the program exited"
            self._start()
            self._run()
            return self._outcome()
        except gdb.error as error:
            return f"failed {doing}: {_explain(error)}"
        except KeyboardInterrupt:
            return "stopped"
        except Failure as failure:
            return f"failed {failure}"
        except Exception as error:  # A fault of ours must not be taken for a GDB without Python.
            return f"failed {doing}: {type(error).__name__}: {' '.join(str(error).split())}"


def run(texts: int, streams: Tuple[int, int, int], tap: int, reports: int, log: int) -> None:
    for fd in texts, *streams, tap, reports:
        os.set_inheritable(fd, False)
    take_bytes_as_they_are()
    settings = read_settings(texts)
    current = Run(settings, streams, tap, reports, log)
    current.report(current.follow())
    current.report_peaks()
    signal.alarm(LEAVING_SECONDS)
    loading.leave(settings)
    os._exit(0)
