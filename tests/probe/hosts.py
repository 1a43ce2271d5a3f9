"""Real debug hosts, each with a core on QEMU in place of a chip.

Each function of HOSTS runs a program as support.execute does, given its path and arguments.
"""
import re
import shlex
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from support import BUILD, RUNNER, execute

FOLDER = Path(__file__).resolve().parent
SCRIPT = BUILD / "share/semihost/semihost-gdb.py"
# A trap takes a tenth of a second, so these runs need longer than others before they count as hung.
PATIENCE = 300
# OpenOCD looks for a halt only every 100 ms, unless it is kept at it.
SERVE_QUICKLY = "while 1 {chip.cpu arp_poll}"
FLASH_BANK = "flash bank chip.flash stm32f1x 0x08000000 0 0 0 chip.cpu"


@contextmanager
def running(command, appears, **options):
    """Runs a helper for as long as the block does, from when it has made the file `appears`."""
    with subprocess.Popen([str(word) for word in command], **options) as process:
        try:
            while not appears.exists():
                assert process.poll() is None, f"{command} ended with {process.returncode}"
                time.sleep(0.01)
            yield process
        finally:
            process.kill()


@contextmanager
def openocd(program, gdb_port="disabled", kind=None):
    """Gives OpenOCD's command for a chip that holds `program`, and the file that it logs to."""
    # Not in the test's folder, whose path may be too long for a socket.
    with tempfile.TemporaryDirectory() as folder:
        jtag, log = Path(folder, "jtag"), Path(folder, "log")
        is_riscv = Path(program).read_bytes()[18] == 243
        settings = [
            f"log_output {log}; gdb_port {gdb_port}; telnet_port disabled; tcl_port disabled",
            f"adapter driver remote_bitbang; remote_bitbang port 0; remote_bitbang host {jtag}",
        ]
        chip = FOLDER / ("riscv.cfg" if is_riscv else "arm.cfg")
        bridge = [sys.executable, "-B", FOLDER / "bridge.py", jtag, program, *filter(None, [kind])]
        bank = ["-c", FLASH_BANK] if kind == "flash" else []
        with running(bridge, jtag, stdin=subprocess.DEVNULL):
            yield ["openocd", "-c", "; ".join(settings), "-f", str(chip), *bank], log


@contextmanager
def openocd_server(program, *commands, kind=None):
    """Gives what GDB's `target extended-remote` takes."""
    with openocd(program, "pipe", kind) as (command, _):
        yield "| exec " + shlex.join([*command, "-c", "; ".join(["init", "halt", *commands])])


@contextmanager
def pyocd(program, *settings, **options):
    """Gives the addresses of pyOCD's GDB server and telnet console, and the file of its log."""
    with tempfile.TemporaryDirectory() as folder:
        ports = Path(folder, "ports")
        command = [sys.executable, "-B", FOLDER / "pyocd_probe.py", program, folder, *settings]
        with running(command, ports, **options):
            yield [f"127.0.0.1:{port}" for port in ports.read_text().split()], Path(folder, "log")


def command_line(words):
    """As crt0/arguments.c reads it."""
    return " ".join('"' + str(word).replace('"', '""') + '"' for word in words)


def set_command_line(words):
    escaped = re.sub(r"[ -/:-@\[-`{-~]", r"\\\g<0>", command_line(words))
    return "arm semihosting_cmdline " + escaped.replace("\n", "\\n").replace("\t", "\\t")


def gdb(program, server, *commands, mode="-batch-silent"):
    commands = ["set remotetimeout 20", f"target extended-remote {server}", *commands]
    return ["gdb-multiarch", "-nx", mode, program, *(f"-ex={command}" for command in commands)]


def without_banner(errors):
    return re.sub(rb"(?s)Open On-Chip Debugger .*?bugs.html\n", b"", errors, count=1)


def on_openocd(words, stdin=b"", serve=SERVE_QUICKLY, **options):
    with openocd(words[0]) as (command, _):
        steps = f"init; halt; arm semihosting enable; {set_command_line(words)}; resume; {serve}"
        done = execute([*command, "-c", steps], stdin, timeout=PATIENCE, **options)
    done.stderr = without_banner(done.stderr)
    return done


def on_openocd_file_io(words, stdin=b"", **options):
    """GDB prints both of the program's outputs on its standard error, and OpenOCD the status."""
    steps = ["arm semihosting enable", "arm semihosting_fileio enable", set_command_line(words)]
    with openocd_server(words[0], *steps) as server, tempfile.NamedTemporaryFile() as messages:
        command = gdb(words[0], f"{server} 2>{messages.name}", "continue")
        done = execute(command, stdin, timeout=PATIENCE, **options)
        ending = re.search(rb"application exited (?:with (\d+)|normally)", messages.read())
    assert ending, done.stderr
    done.returncode = int(ending[1] or 0)
    return done


def on_openocd_for_runner(words, stdin=b"", runner_options=(), commands=(), kind=None, **options):
    with openocd_server(words[0], *commands, kind=kind) as server:
        command = [RUNNER, "--gdb-server", server, *runner_options, *words]
        return execute(command, stdin, timeout=PATIENCE, **options)


def run_to_exit(program, address, **options):
    """pyOCD cannot exit, so GDB takes the status at a breakpoint."""
    steps = ["hbreak *__semihost_exit", "continue", "quit $r0 & 255"]
    return execute(gdb(program, address, *steps), timeout=PATIENCE, **options)


def semihosting_for(words):
    return "enable_semihosting", f"semihost.commandline={command_line(words)}"


def on_pyocd(words, stdin=b"", **options):
    """pyOCD's log is in the result too."""
    files = {name: tempfile.TemporaryFile() for name in ("stdin", "stdout", "stderr")}
    files["stdin"].write(stdin)
    files["stdin"].seek(0)
    with pyocd(words[0], *semihosting_for(words), **files, **options) as (addresses, log):
        done = run_to_exit(words[0], addresses[0], **options)
        done.log = log.read_text()
    for name, file in files.items():
        with file:
            file.seek(0)
            setattr(done, name, file.read())
    return done


def on_pyocd_by_telnet(words, stdin):
    """Its default console, on which no input has an end. Gives only the status."""
    with pyocd(words[0], *semihosting_for(words), "semihost_console_type=telnet") as (addresses, _):
        with socket.create_connection(addresses[1].split(":"), PATIENCE) as console:
            console.sendall(stdin)
            return run_to_exit(words[0], addresses[0]).returncode


def on_pyocd_for_runner(words, stdin=b"", runner_options=(), **options):
    with pyocd(words[0], stdin=subprocess.DEVNULL) as (addresses, _):
        command = [RUNNER, "--gdb-server", addresses[0], *runner_options, *words]
        return execute(command, stdin, timeout=PATIENCE, **options)


HOSTS = {
    "openocd": on_openocd,
    "openocd-file-io": on_openocd_file_io,
    "openocd-runner": on_openocd_for_runner,
    "pyocd": on_pyocd,
    "pyocd-runner": on_pyocd_for_runner,
}


if __name__ == "__main__":  # For bench/board.py.
    if sys.argv[1] == "--runner":
        sys.exit(on_openocd_for_runner(sys.argv[2:3], commands=sys.argv[3:]).returncode)
    sys.exit(on_openocd(sys.argv[1:], serve="").returncode)
