"""What each operation does. dispatch.py has decoded the parameters."""
import errno
import os
import shlex
import signal
import subprocess
import time
from typing import Dict, List

import gdb

from .confinement import Confinement
from .errors import Exited, Refusal
from .printf import format_text
from .streams import Handles, HostFile, MemoryFile, Stream
from .target import Target
from .text import execute, from_gdb

FEATURES = b"SHFB\x03"
# See protocol/careful/runner.h and protocol/quirks/writef.c.
ENVIRONMENT_PATH, ENVIRONMENT_SIGNATURE = b"/dev/fd/200", b"\xd3\x5a\x5a\xd3"
SERVICE_FOLDER = b"/dev/fd/99/"  # See protocol/service/wire.h.
WRITEF_GREETING, WRITEF = -0x57524954, 0x40
EXIT_NORMAL = 0x20026
CREATE, TRUNCATE, APPEND = os.O_CREAT, os.O_TRUNC, os.O_APPEND
MODE_FLAGS = [
    os.O_RDONLY,
    os.O_RDWR,
    os.O_WRONLY | CREATE | TRUNCATE,
    os.O_RDWR | CREATE | TRUNCATE,
    os.O_WRONLY | CREATE | APPEND,
    os.O_RDWR | CREATE | APPEND,
]


def _quote(argument: str) -> str:
    """As crt0/arguments.c reads it."""
    if argument and argument[0] not in "\"'" and " " not in argument:
        return argument
    quote = "'" if '"' in argument else '"'
    return quote + argument.replace(quote, 2 * quote) + quote


def _program_arguments() -> List[str]:
    # gdb.parameter does not see those given by --args.
    shown = execute("show args")
    try:
        return [
            from_gdb(gdb.current_progspace().filename),
            *shlex.split(shown[shown.index('"') + 1 : shown.rindex('"')]),
        ]
    except ValueError as error:
        raise Refusal(errno.E2BIG, f"'set args': {error}") from None


def _made_up(content: bytes, mode: int) -> MemoryFile:
    if mode > 1:
        raise OSError(errno.EACCES, "read-only")
    return MemoryFile(content)


def unblock_signals() -> None:
    signal.pthread_sigmask(signal.SIG_SETMASK, [])


class Host:
    """The settings, and the state of the program that is running."""

    target: Target

    def __init__(self) -> None:
        self.confinement = Confinement()
        self.environment: Dict[str, str] = {}
        self.allow_system = False
        self.handles = Handles()
        self.error = 0
        self.started = time.monotonic_ns()

    def before(self, operation: str) -> None:
        """The core has halted for a call."""

    def console(self, stream: int) -> HostFile:
        gdb.flush()
        return HostFile(stream, console=True)

    def command_line(self) -> bytes:
        return os.fsencode(" ".join(map(_quote, _program_arguments())))

    def open_file(self, name: bytes, mode: int) -> Stream:
        # A FIFO with nobody at its other end must not stop GDB.
        flags = MODE_FLAGS[mode // 2] | os.O_NONBLOCK | os.O_NOCTTY
        return HostFile(os.open(self.confinement.file(name), flags, 0o666))

    def open_by_name(self, name: bytes, mode: int) -> Stream:
        """The library looks for semihost-run's files, so those get no refusal."""
        if name.startswith(SERVICE_FOLDER):
            raise OSError(errno.ENOENT, "no service")
        if name != ENVIRONMENT_PATH:
            return self.open_file(name, mode)
        variables = (os.fsencode(f"{key}={text}\0") for key, text in self.environment.items())
        return _made_up(ENVIRONMENT_SIGNATURE + b"".join(variables), mode)

    def run_command(self, command: bytes) -> int:
        if not self.allow_system:
            raise Refusal(errno.EPERM, "commands are off; 'semihost system on' allows them")
        gdb.flush()
        return subprocess.call(
            command,
            shell=True,
            cwd=self.confinement.root,
            env={**os.environ, **self.environment},
            preexec_fn=unblock_signals,
        )

    def _open_stream(self, name: bytes, mode: int) -> Stream:
        if name == b":tt":
            return self.console(mode // 4)
        if name == b":semihosting-features":
            return _made_up(FEATURES, mode)
        return self.open_by_name(name, mode)

    def _put(self, buffer: int, size: int, text: bytes) -> None:
        if len(text) >= size:
            raise OSError(errno.E2BIG, "the buffer is too small")
        self.target.write(buffer, text + b"\0")

    def open(self, name: bytes, mode: int) -> int:
        if mode >= 2 * len(MODE_FLAGS):
            raise Refusal(errno.EINVAL, f"mode {mode}")
        handle = self.handles.free_handle()
        self.handles[handle] = self._open_stream(name, mode)
        return handle

    def close(self, handle: int) -> None:
        if self.target.signed(handle) == -1:  # The library does this to set errno.
            raise OSError(errno.EBADF, "no handle")
        self.handles.close(handle)

    def writec(self, byte: bytes) -> None:
        self.console(2).write(byte)

    def write0(self, text: bytes) -> None:
        self.console(2).write(text)

    def write(self, handle: int, data: bytes) -> int:
        gdb.flush()
        return len(data) - self.handles[handle].write(data)

    def read(self, handle: int, buffer: int, size: int) -> int:
        self.target.check(buffer, size)
        stream = self.handles[handle]
        data = stream.read(size) if size else b""
        self.target.write(buffer, data)
        return size - len(data)

    def readc(self) -> int:
        byte = self.console(0).read(1)
        return byte[0] if byte else -1

    def iserror(self, result: int) -> int:
        return WRITEF if result == WRITEF_GREETING else int(result < 0)

    def istty(self, handle: int) -> int:
        return int(self.handles[handle].is_terminal())

    def seek(self, handle: int, position: int) -> None:
        if position >= 1 << 63:
            raise Refusal(errno.EINVAL, f"position {position:#x}")
        self.handles[handle].seek(position)

    def flen(self, handle: int) -> int:
        length = self.handles[handle].length()
        if length >= 1 << 8 * self.target.word - 1:
            raise OSError(errno.EOVERFLOW, "too long for the target")
        return length

    def tmpnam(self, buffer: int, number: int, size: int) -> None:
        # In QEMU's form, from which the target takes its process id.
        self._put(
            buffer, size, self.confinement.scratch() + b"/t-%x%02x" % (os.getpid(), number % 256)
        )

    def remove(self, name: bytes) -> None:
        path = self.confinement.entry(name)
        (os.rmdir if os.path.isdir(path) and not os.path.islink(path) else os.unlink)(path)

    def rename(self, old: bytes, new: bytes) -> None:
        # Renaming to the same name changes nothing, and is how the target asks about a file.
        asks_about_root = old == new and not os.path.normpath(old).strip(b".")
        locate = self.confinement.file if asks_about_root else self.confinement.entry
        os.rename(locate(old), locate(new))

    def clock(self) -> int:
        return (time.monotonic_ns() - self.started) // 10_000_000

    def time(self) -> int:
        return int(time.time())

    def system(self, command: bytes) -> int:
        code = self.run_command(command)
        return -code if code < 0 else code << 8

    def errno(self) -> int:
        return self.error

    def get_cmdline(self, block: int) -> None:
        buffer, size = self.target.words(block, 2)
        line = self.command_line()
        self._put(buffer, size, line)
        self.target.write_words(block + self.target.word, len(line))

    def heapinfo(self, block: int) -> None:
        self.target.write(block, bytes(4 * self.target.word))  # Zero is "not known".

    def exit(self, parameter: int) -> None:
        if self.target.word == 4:
            raise Exited(int(parameter != EXIT_NORMAL))
        self.exit_extended(*self.target.words(parameter, 2))

    def exit_extended(self, reason: int, status: int) -> None:
        raise Exited(status % 256 if reason == EXIT_NORMAL else 1)

    def elapsed(self, block: int) -> None:
        self.target.write(block, (time.monotonic_ns() - self.started).to_bytes(8, "little"))

    def tickfreq(self) -> int:
        return 1_000_000_000

    def writef(self, template: bytes, va_list: int) -> int:
        return self.console(1).write(format_text(self.target, template, va_list))
