"""The real Renode, kept up for many runs, since it takes seconds to start."""
import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

from support import SLOW

FOLDER = Path(__file__).resolve().parent


def platform(target):
    return FOLDER / f"{target}.repl"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


@contextmanager
def started(folder, *commands):
    """Gives its log, once it has obeyed the commands. Its ports are open on every interface."""
    assert [name for _, name in socket.if_nameindex()] == ["lo"], "run `make test-renode`"
    assert shutil.which("renode"), "renode is not on the PATH"
    script, log = folder / "start.resc", folder / "log"
    script.write_text("\n".join(["mach create", *commands, 'log "all obeyed"\n']))
    command = ["env", f"XDG_CONFIG_HOME={folder}", f"TMPDIR={folder}", "renode", "--disable-gui"]
    with log.open("w") as file:
        renode = subprocess.Popen(
            [*command, "--plain", "-P", str(free_port()), script],
            stdin=subprocess.DEVNULL,
            stdout=file,
            stderr=file,
            start_new_session=True,
        )
    try:
        deadline = time.monotonic() + SLOW
        while "all obeyed" not in log.read_text():
            assert renode.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.1)
        yield log
    finally:
        os.killpg(renode.pid, signal.SIGKILL)
        renode.wait()


@contextmanager
def gdb_server(target, folder):
    """Gives the runner's option for it."""
    port = free_port()
    load = f'machine LoadPlatformDescription "{platform(target)}"'
    with started(folder, load, f"machine StartGdbServer {port}"):
        yield f"--gdb-server=127.0.0.1:{port}"
