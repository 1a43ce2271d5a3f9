"""What a small program takes under a start-up of the vendors' kind. The tests use this too."""
import subprocess
import tempfile
from pathlib import Path
from typing import Dict, List, NamedTuple

import measure

WORKLOADS = ["hello", "report", "one_file", "two_files", "no_stdio"]
SETTINGS: Dict[str, List[str]] = {
    "Cortex-M0, nano": ["-mcpu=cortex-m0", measure.NANO],
    "Cortex-M3, nano": [measure.NANO],
    "Cortex-M3": [],
}
# All three get the one linker script.
LINKS = {
    "default": [*measure.OURS, *measure.VENDOR_SCRIPT],
    "lean": [*measure.LEAN, *measure.VENDOR_SCRIPT],
    "rdimon": measure.RDIMON,
}


class Footprint(NamedTuple):
    flash: int
    static_ram: int
    heap: int
    stack: int
    traps: int

    @property
    def ram(self) -> int:
        return self.static_ram + self.heap


def footprint(workload: str, setting: str, link: str) -> Footprint:
    flags = [*LINKS[link], *SETTINGS[setting]]
    gauge = [str(measure.ROOT / "bench/gauge.c"), "-Wl,--wrap=main"]
    with tempfile.TemporaryDirectory() as name:
        program = measure.link(workload, flags, Path(name))
        text, data, bss = measure.sizes(program)
        traps = measure.traps(program)
        done = subprocess.run(
            measure.on_qemu(measure.link(workload, flags + gauge, Path(name))),
            cwd=name,
            check=True,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=60,
        )
    stack, heap = map(int, done.stderr.split()[-2:])
    static_ram = data + bss + -(data + bss) % 8  # The heap starts aligned.
    return Footprint(text + data, static_ram, heap, stack, traps)
