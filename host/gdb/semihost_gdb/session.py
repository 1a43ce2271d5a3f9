"""Catches the target's calls, and lets it run on.

Calls are served while GDB is deciding whether to stop, from a breakpoint or from a catchpoint's
condition. Whatever command the user gave, `next` or `finish` too, then simply goes on.

GDB's manual says that Breakpoint.stop should not alter the program's state, as serving a call does.
The lawful way is to stop, serve the call and continue, but that would end the user's `next`, and
lose a function that they have called. The danger is that GDB is still holding frames from before
the change. So no more is changed than the function itself would change: its result, the memory that
it was given, and the PC within it. The tests step over calls to check that.
"""
import errno
from contextlib import contextmanager
from typing import Any, Callable, Iterator, List, Optional

import gdb

from . import sites
from .dispatch import Dispatcher, tell
from .errors import Exited, Interrupted
from .interrupts import Interrupts
from .operations import Host
from .servers import server_is_qemu, server_is_renode
from .target import Target
from .text import execute

STATUS_NO_EXIT = 125


def _in_batch_mode() -> bool:
    try:
        with open("/proc/self/cmdline", "rb") as file:
            return any(
                word.lstrip(b"-") in (b"batch", b"batch-silent") and word.startswith(b"-")
                for word in file.read().split(b"\0")
            )
    except OSError:  # Batch mode turns both of these off.
        return not gdb.parameter("confirm") and not gdb.parameter("height")


class Hook(gdb.Breakpoint):  # type: ignore[misc]
    """A breakpoint that the user does not see."""

    def __init__(self, address: int, action: Callable[[], bool]) -> None:
        super().__init__(f"*{address:#x}", internal=True)
        self.silent = True
        self.address, self.action = address, action

    def stop(self) -> bool:
        try:
            return self.action() if Target().register("pc") == self.address else False
        except KeyboardInterrupt:
            return True


class HaltCondition(gdb.Function):  # type: ignore[misc]
    """Serves a semihosting call at the PC. True if GDB should stop."""

    def __init__(self, action: Callable[[], bool]) -> None:
        super().__init__("_semihost_halt")
        self.action = action

    def invoke(self) -> bool:
        return self.action()


class Session:
    """A `supervised` one leaves it to its owner to act on an exit, or on losing the target."""

    def __init__(self, host: Host, supervised: bool = False) -> None:
        self.dispatcher = Dispatcher(host)
        self.exit_status: Optional[int] = None
        self._supervised = supervised
        self.enabled = False
        self.method = "auto"
        self._armed = self._qemu = self._emulated = False
        self._points: List[gdb.Breakpoint] = []
        self._function: Optional[sites.Function] = None
        self._postponed: Optional[Hook] = None
        self._interrupts = Interrupts()
        self.waiting = self._just_served = self._running = False
        self._status: Optional[int] = None
        HaltCondition(self._on_halt)
        gdb.events.stop.connect(self._on_stop)
        gdb.events.cont.connect(self._on_resume)
        gdb.events.inferior_call.connect(self._on_call_done)
        gdb.events.exited.connect(self._on_target_gone)
        gdb.events.new_objfile.connect(lambda event: self.arm())

    def disarm(self) -> None:
        for point in self._points:
            if point.is_valid():
                point.delete()
        self._points, self._function, self._armed = [], None, False

    def arm(self) -> None:
        """Sets the breakpoints afresh. Before there is a target, the first stop does so."""
        self.disarm()
        if not self.enabled or not gdb.selected_inferior().threads():
            return
        self._armed, self._qemu = True, server_is_qemu()
        self._emulated = self._qemu or server_is_renode()
        self._function = sites.find_function() if self.method != "trap" else None
        if self._function:
            self._points.append(Hook(self._function.entry, self._on_function))
        elif self.method == "generic":
            tell("semihost: this program has no semihost_trap to break on")
        if self.method == "generic":
            return
        if self._emulated:  # It never halts on the instruction, but has breakpoints to spare.
            taken = self._function.entry if self._function else None
            self._points += [
                Hook(address, self._on_instruction)
                for address in set(sites.find_traps(Target())) - {taken}
            ]
        else:
            execute("catch signal SIGTRAP")
            self._points.append(gdb.breakpoints()[-1])
            self._points[-1].condition = "$_semihost_halt()"

    def _serve(self, resume: int, postpone: Callable[[Target], None]) -> bool:
        """Serves the call in the registers and moves the PC to `resume`. True to stop."""
        self._interrupts.before_call()
        try:
            stop = self._serve_whole(resume, postpone)
        finally:
            pressed = self._interrupts.after_call()
        stop |= pressed
        if stop and self._status is None:
            tell("semihost: interrupted")
        return stop

    @contextmanager
    def _reading_the_target(self) -> Iterator[None]:
        """GDB reads the code round the PC some forty times for each call. A supervised session has
        just loaded that code, so GDB may take it from the file. But what the program passes in a
        call must come from the target, since it may have rewritten its flash."""
        if self._supervised:
            gdb.execute("set trust-readonly-sections off")
        try:
            yield
        finally:
            if self._supervised:
                gdb.execute("set trust-readonly-sections on")

    def _serve_whole(self, resume: int, postpone: Callable[[Target], None]) -> bool:
        target = Target()
        first, second = target.argument_registers
        number, parameter = target.register(first), target.register(second)
        try:
            with self._reading_the_target():
                result = self.dispatcher.serve(target, number, parameter)
        except Exited as end:
            self._status = end.status
            result = 0
        except Interrupted:
            postpone(target)
            return True
        target.set_register(first, result)
        if resume != target.register("pc"):
            target.set_register("pc", resume)
        self.waiting, self._just_served = False, True
        return self._status is not None

    def _postpone(self, target: Target) -> None:
        """GDB steps over a breakpoint when it resumes from one, which would run the trap. So the
        function is let return, with its arguments still in place, and the call is served there."""
        assert self._function
        target.set_register("pc", self._function.resume)
        self.waiting = True

    def _on_function(self) -> bool:
        assert self._function
        return self._serve(self._function.resume, self._postpone)

    def _on_return(self) -> bool:
        return self.waiting and self._serve(Target().register("pc"), self._postpone)

    def _on_instruction(self) -> bool:
        target = Target()
        pc = target.register("pc")
        size = sites.trap_size(target, pc)

        def give_up(halted: Target) -> None:
            if self._emulated:  # Elsewhere, the instruction halts the core again.
                self.dispatcher.host.error = errno.EINTR
                halted.set_register(halted.argument_registers[0], -1)
                halted.set_register("pc", pc + size)

        return bool(size) and self._serve(pc + size, give_up)

    def _on_halt(self) -> bool:
        target = Target()
        pc = target.register("pc")
        if self._function and pc == self._function.entry:
            return False
        if sites.trap_size(target, pc):
            return self._on_instruction()
        return sites.is_other_breakpoint(target, pc)

    def _on_resume(self, event: Any) -> None:
        self._just_served, self._running = False, True

    def _on_call_done(self, event: Any) -> None:
        """A function that the user calls from GDB ends with no stop event."""
        if isinstance(event, gdb.InferiorCallPostEvent):
            self._running = False
            self._interrupts.release()

    def _on_stop(self, event: Any) -> None:
        self._running = False
        self._interrupts.release()
        if not self.enabled:
            return
        if not self._armed:
            self.arm()
        if self._status is not None:
            self._finish(self._status)
        elif not self._supervised:
            self._keep_call()

    def serve_here(self) -> bool:
        """An interrupt may have stopped the core just as it came to a call, and GDB would step over
        that. For a supervised session, which is about to go on. True to stop."""
        at_entry = self._function and Target().register("pc") == self._function.entry
        stop = self._on_function() if at_entry and not self._just_served else self._on_instruction()
        if self._status is not None:
            self._finish(self._status)
        return stop

    def _keep_call(self) -> None:
        """Sees to it that a call which the target has stopped in is still served."""
        target = Target()
        pc = target.register("pc")
        if not self._just_served and self._function and pc == self._function.entry:
            self._postpone(target)
        elif self._emulated and self.method != "generic":
            self._on_instruction()
        if self._postponed and self._postponed.is_valid():
            self._postponed.delete()
        self._postponed = None
        if self.waiting:
            caller = target.register(target.link_register) & ~1
            self._postponed = Hook(caller, self._on_return)

    def _finish(self, status: int) -> None:
        self._status = None
        self.dispatcher.host.handles.close_all()
        self.exit_status = status
        gdb.set_convenience_variable("semihost_status", status)
        if self._supervised:
            return
        if not _in_batch_mode():
            tell(f"semihost: the program exited with status {status}")
            return
        if self._qemu:  # Detaching would leave it running.
            self.enabled = False
            try:
                execute("kill")
            except gdb.error:  # It may be gone before it has answered.
                pass
        gdb.execute(f"quit {status}")

    def _on_target_gone(self, event: Any) -> None:
        lost = self._running  # And not killed or detached by the user.
        self._armed = self.waiting = self._running = False
        self._interrupts.release()
        self.dispatcher.host.handles.close_all()
        if self.enabled and lost and not self._supervised and _in_batch_mode():
            tell("semihost: the target went away before the program exited")
            gdb.execute(f"quit {getattr(event, 'exit_code', 0) or STATUS_NO_EXIT}")
