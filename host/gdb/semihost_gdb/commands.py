"""The `semihost` command."""
import os
from typing import Callable, List, Optional

import gdb

from .operations import Host
from .session import Session
from .threads import apply_to_threads

_session: Optional[Session] = None


def _choice(name: str, argument: str, choices: List[str]) -> str:
    if argument not in choices:
        raise gdb.GdbError(f"usage: semihost {name} {'|'.join(choices)}")
    return argument


class Commands:
    """Each public method is a subcommand, and its docstring is the help."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._host = session.dispatcher.host

    def enable(self, argument: str) -> None:
        """Serve the target's semihosting calls."""
        self._session.enabled = True
        self._session.arm()

    def disable(self, argument: str) -> None:
        """Stop serving calls, and remove the breakpoints."""
        self._session.enabled = False
        self._session.disarm()

    def root(self, argument: str) -> None:
        """Confine the target to a directory. The default is GDB's working directory.
        usage: semihost root DIRECTORY"""
        folder = os.path.expanduser(argument)
        if not os.path.isdir(folder) and len(argument) > 1 and argument[0] == argument[-1] in "\"'":
            folder = argument[1:-1]
        if not os.path.isdir(folder):
            raise gdb.GdbError(f"semihost root: {argument!r} is not a directory")
        self._host.confinement.chosen_root = os.path.realpath(folder)

    def system(self, argument: str) -> None:
        """Allow the target to run commands, which are not confined. The default is off.
        usage: semihost system on|off"""
        self._host.allow_system = _choice("system", argument, ["on", "off"]) == "on"

    def trace(self, argument: str) -> None:
        """Print each call, with its arguments and result.
        usage: semihost trace on|off"""
        self._session.dispatcher.trace = _choice("trace", argument, ["on", "off"]) == "on"

    def env(self, argument: str) -> None:
        """Give the target an environment variable. It inherits none.
        usage: semihost env NAME=value"""
        name, equals, value = argument.partition("=")
        if not name or not equals:
            raise gdb.GdbError("usage: semihost env NAME=value")
        self._host.environment[name] = value

    def method(self, argument: str) -> None:
        """Catch calls by a breakpoint on a function, by the trap instruction, or by both (auto).
        usage: semihost method auto|generic|trap"""
        self._session.method = _choice("method", argument, ["auto", "generic", "trap"])
        self._session.arm()

    def threads(self, argument: str) -> None:
        """List the program's threads, and run a command such as `bt` or `info locals` in each.
        usage: semihost threads [COMMAND]"""
        if not gdb.selected_inferior().threads():
            raise gdb.GdbError("semihost threads: the program is not running")
        apply_to_threads(argument)

    def status(self, argument: str) -> None:
        """Show the settings."""
        switches = {
            "enabled": self._session.enabled,
            "system": self._host.allow_system,
            "trace": self._session.dispatcher.trace,
        }
        gdb.write(
            f"root: {os.fsdecode(self._host.confinement.root)}\n"
            f"method: {self._session.method}\n"
        )
        for name, state in switches.items():
            gdb.write(f"{name}: {'on' if state else 'off'}\n")


class Prefix(gdb.Command):  # type: ignore[misc]
    """Serve the target's semihosting calls from GDB. Its arguments are those of `set args`."""

    def __init__(self) -> None:
        super().__init__("semihost", gdb.COMMAND_RUNNING, gdb.COMPLETE_COMMAND, prefix=True)

    def invoke(self, argument: str, from_tty: bool) -> None:
        if argument:
            raise gdb.GdbError(f"unknown command 'semihost {argument}': see 'help semihost'")
        gdb.execute("help semihost")


class Subcommand(gdb.Command):  # type: ignore[misc]
    def __init__(self, name: str, action: Callable[[str], None]) -> None:
        self.__doc__ = "\n".join(line.strip() for line in (action.__doc__ or "").splitlines())
        self.action = action
        super().__init__(
            f"semihost {name}",
            gdb.COMMAND_RUNNING,
            gdb.COMPLETE_FILENAME if name == "root" else gdb.COMPLETE_NONE,
        )

    def invoke(self, argument: str, from_tty: bool) -> None:
        self.dont_repeat()
        self.action(argument)


def install() -> None:
    global _session
    if _session:  # The script has been sourced before.
        return
    _session = Session(Host())
    commands = Commands(_session)
    Prefix()
    for name in vars(Commands):
        if not name.startswith("_"):
            Subcommand(name, getattr(commands, name))
