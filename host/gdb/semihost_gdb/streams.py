"""What the target's handles stand for."""
import errno
import io
import os
import select
import signal
from typing import Dict, Union

from .errors import Exited, Interrupted, Refusal
from .interrupts import is_interrupted

MOST_HANDLES = 2048
POLL_SECONDS = 0.05


def _wait(fd: int, writing: bool, interruptible: bool) -> None:
    """SIGINT is blocked during a call, so it is looked for here."""
    while not any(
        select.select([] if writing else [fd], [fd] if writing else [], [], POLL_SECONDS)
    ):
        if interruptible and is_interrupted():
            raise Interrupted


class HostFile:
    """An `exact` stream leaves a closed pipe, or an input that must not wait, to the program."""

    def __init__(self, fd: int, console: bool = False, exact: bool = False) -> None:
        self.fd, self.console, self.exact = fd, console, exact

    def read(self, size: int) -> bytes:
        if not os.path.isfile(self.fd) and (not self.exact or os.get_blocking(self.fd)):
            _wait(self.fd, writing=False, interruptible=True)
        return os.read(self.fd, size)

    def write(self, data: bytes) -> int:
        done = 0
        while done < len(data):
            try:
                done += os.write(self.fd, data[done:])
            except BlockingIOError:
                _wait(self.fd, writing=True, interruptible=not done)
            except OSError as error:
                if self.console and not self.exact and error.errno == errno.EPIPE:
                    raise Exited(128 + signal.SIGPIPE) from None
                if not done:
                    raise
                break
        return done

    def seek(self, position: int) -> None:
        if self.console:  # Its offset is GDB's too.
            raise OSError(errno.ESPIPE, "the console cannot seek")
        os.lseek(self.fd, position, os.SEEK_SET)

    def length(self) -> int:
        return os.fstat(self.fd).st_size

    def is_terminal(self) -> bool:
        return os.isatty(self.fd)

    def close(self) -> None:
        if not self.console:
            os.close(self.fd)


class MemoryFile:
    """A read-only file that the host makes up."""

    def __init__(self, content: bytes) -> None:
        self.content = io.BytesIO(content)

    def read(self, size: int) -> bytes:
        return self.content.read(size)

    def write(self, data: bytes) -> int:
        raise OSError(errno.EBADF, "read-only")

    def seek(self, position: int) -> None:
        self.content.seek(position)

    def length(self) -> int:
        return len(self.content.getvalue())

    def is_terminal(self) -> bool:
        return False

    def close(self) -> None:
        self.content.close()


Stream = Union[HostFile, MemoryFile]


class Handles:
    """Handles are numbers of our own, so the target cannot reach GDB's descriptors."""

    def __init__(self) -> None:
        self._open: Dict[int, Stream] = {}

    def free_handle(self) -> int:
        for handle in range(1, MOST_HANDLES + 1):
            if handle not in self._open:
                return handle
        raise OSError(errno.EMFILE, "too many handles")

    def __setitem__(self, handle: int, stream: Stream) -> None:
        self._open[handle] = stream

    def __getitem__(self, handle: int) -> Stream:
        if handle not in self._open:
            raise Refusal(errno.EBADF, f"handle {handle} is not open")
        return self._open[handle]

    def close(self, handle: int) -> None:
        stream = self[handle]
        del self._open[handle]
        stream.close()

    def close_all(self) -> None:
        for handle in list(self._open):
            self.close(handle)
