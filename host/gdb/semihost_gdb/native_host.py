"""The host under semihost-run: unconfined, with the runner's streams, environment and service."""
import os
import subprocess
from typing import Dict, Tuple

from .collector import Collector
from .confinement import Confinement
from .operations import ENVIRONMENT_PATH, ENVIRONMENT_SIGNATURE, Host, unblock_signals
from .streams import HostFile, Stream

STREAM_NAMES = {b"/dev/stdin": 0, b"/dev/stdout": 1, b"/dev/stderr": 2}
STREAM_NAMES.update({b"/dev/fd/%d" % stream: stream for stream in range(3)})


class Unconfined(Confinement):
    def __init__(self, streams: Tuple[int, int, int]) -> None:
        super().__init__()
        self._streams = streams

    def scratch(self) -> bytes:
        return os.environb.get(b"TMPDIR") or b"/tmp"

    def file(self, name: bytes) -> bytes:
        """GDB's own standard streams are not the program's."""
        return b"/dev/fd/%d" % self._streams[STREAM_NAMES[name]] if name in STREAM_NAMES else name

    def entry(self, name: bytes) -> bytes:
        return name


def _inherited_environment() -> Dict[bytes, bytes]:
    try:
        with open(ENVIRONMENT_PATH, "rb") as file:
            entries = file.read()[len(ENVIRONMENT_SIGNATURE) :].split(b"\0")
    except OSError:
        return dict(os.environb)
    return {name: value for name, _, value in (entry.partition(b"=") for entry in entries) if name}


class NativeHost(Host):
    def __init__(
        self, line: bytes, streams: Tuple[int, int, int], tap: int, collector: Collector
    ) -> None:
        super().__init__()
        self.confinement = Unconfined(streams)
        self._line, self._streams, self._tap, self._collector = line, streams, tap, collector

    def before(self, operation: str) -> None:
        self._collector.pass_on(self.target)
        if operation == "errno":  # That is the trap which _sbrk makes.
            self._collector.make_way(self.target)

    def write(self, handle: int, data: bytes) -> int:
        left, stream = super().write(handle, data), self.handles[handle]
        if not left and isinstance(stream, HostFile) and stream.console:
            self._collector.start(self.target)
        return left

    def console(self, stream: int) -> HostFile:
        return HostFile(self._streams[stream], console=True, exact=True)

    def command_line(self) -> bytes:
        return self._line

    def open_by_name(self, name: bytes, mode: int) -> Stream:
        return self.open_file(name, mode)

    def write0(self, text: bytes) -> None:
        """The runner looks for a crash report in its copy."""
        os.write(self._tap, text)
        super().write0(text)

    def run_command(self, command: bytes) -> int:
        """Only an image from before the service comes here."""
        stdin, stdout, stderr = self._streams
        return subprocess.call(
            command,
            shell=True,
            stdin=stdin,
            stdout=stdout,
            stderr=stderr,
            env=_inherited_environment(),
            preexec_fn=unblock_signals,
        )
