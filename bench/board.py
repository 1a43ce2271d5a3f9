"""Runs through the real OpenOCD, at its own pace, whose chip is a core on QEMU."""
import subprocess
import sys
import tempfile
from pathlib import Path

import measure


def _through(*words: object) -> measure.Command:
    script = measure.ROOT / "tests/probe/hosts.py"
    return ["env", f"PYTHONPATH={measure.ROOT}/tests", sys.executable, script, *map(str, words)]


def on_openocd(program: Path) -> measure.Command:
    """With OpenOCD's own semihosting. The chip holds the program already."""
    return _through(program)


def on_runner(program: Path, *openocd_commands: str) -> measure.Command:
    """With semihost-run --gdb-server, which also resets, loads and checks."""
    return _through("--runner", program, *openocd_commands)


def halts(program: Path) -> int:
    """As OpenOCD counts them under the runner. Those of the reset are among them."""
    count = "chip.cpu configure -event halted {exec echo >>halts}"
    with tempfile.TemporaryDirectory() as folder:
        command = on_runner(program, count)
        subprocess.run(command, cwd=folder, check=True, stdin=subprocess.DEVNULL)
        return Path(folder, "halts").stat().st_size
