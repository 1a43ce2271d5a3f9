"""Builds a workload for a Cortex-M3 and measures it. The tests use this too."""
import os
import shlex
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Dict, List, Optional, Sequence, Tuple, Union

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / os.environ.get("BUILD", "build")
ARM = os.environ.get("ARM_PREFIX") or "arm-none-eabi-"
RISCV = os.environ.get("RISCV_PREFIX") or "riscv64-unknown-elf-"
M3 = [ARM + "gcc", "-mcpu=cortex-m3"]
QEMU = [
    "qemu-system-arm",
    "-M",
    "mps2-an385",
    "-nodefaults",
    "-display",
    "none",
    "-nic",
    "user,restrict=on",
]
NANO = "--specs=nano.specs"
OURS = ["-B", f"{BUILD}/lib/semihost/arm-none-eabi/", "--specs=semihost.specs"]
LEAN = [*OURS[:2], "--specs=semihost-lean.specs"]
VENDOR_SCRIPT = ["-T", f"{ROOT}/tests/scripts/rdimon.ld"]
RDIMON = ["--specs=rdimon.specs", *VENDOR_SCRIPT]
LIBRARIES: Dict[str, List[str]] = {
    "ours": OURS,
    "ours nano": [*OURS, NANO],
    "ours buffered": [*OURS, "-u", "semihost_full_buffering"],
    "ours nano buffered": [*OURS, NANO, "-u", "semihost_full_buffering"],
    "ours checked": [*OURS, "-fsanitize=address"],
    "ours nano checked": [*OURS, NANO, "-fsanitize=address"],
    "ours threads": [*OURS, "-pthread"],
    "ours ticking": [*OURS, "-pthread", f"{ROOT}/bench/sleeper.c"],
    "lean nano": [*LEAN, NANO],
    "rdimon": RDIMON,
    "rdimon nano": [*RDIMON, NANO],
    "picolibc": [
        "--specs=picolibc.specs",
        "--oslib=semihost",
        "--crt0=semihost",
        "-Wl,--defsym=__flash=0,--defsym=__flash_size=4M",
        "-Wl,--defsym=__ram=0x20000000,--defsym=__ram_size=4M",
    ],
}
Command = Sequence[Union[str, Path]]


def link(
    workload: str, flags: List[str], folder: Path, scale: int = 1, gcc: Sequence[str] = M3
) -> Path:
    program = folder / f"{workload}.elf"
    subprocess.run(
        [
            *gcc,
            "-Os",
            "-Wl,--gc-sections",
            f"-DSCALE={scale}",
            *flags,
            str(ROOT / f"bench/workloads/{workload}.c"),
            "-o",
            str(program),
        ],
        check=True,
    )
    return program


def for_riscv(workload: str, flags: List[str], folder: Path) -> Path:
    ours = ["-B", f"{BUILD}/lib/semihost/riscv64-unknown-elf/", "--specs=semihost.specs"]
    gcc = [RISCV + "gcc", "-march=rv32imac", "-mabi=ilp32"]
    return link(workload, [*ours, *flags], folder, gcc=gcc)


def build(workload: str, library: str, folder: Path, scale: int = 1) -> Path:
    return link(workload, LIBRARIES[library], folder, scale)


def sizes(program: Path) -> Tuple[int, int, int]:
    """Text, data and bss, without any stack or heap."""
    totals = (
        subprocess.check_output([ARM + "size", str(program)], text=True).splitlines()[1].split()
    )
    sections = subprocess.check_output([ARM + "size", "-A", str(program)], text=True).splitlines()
    reserved = sum(
        int(line.split()[1]) for line in sections if line.startswith((".stack", ".heap"))
    )
    return int(totals[0]), int(totals[1]), int(totals[2]) - reserved


def _run(command: Command, folder: str, limit: float = 600) -> None:
    # A timeout in subprocess.run would poll, and so round the time up.
    subprocess.run(
        ["timeout", "-s", "KILL", str(limit), *command],
        cwd=folder,
        check=True,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )


def on_qemu(program: Path) -> Command:
    return [*QEMU, "-semihosting", "-kernel", program]


def on_runner(program: Path, *options: str) -> Command:
    return [BUILD / "bin/semihost-run", *options, program]


def on_gdb(program: Path) -> Command:
    """The slow host: QEMU hands each call to GDB's File-I/O."""
    qemu = shlex.join(
        [
            *["timeout", "-s", "KILL", "60"],  # It outlives a GDB that has been stopped.
            *QEMU,
            "-semihosting-config",
            "enable=on,target=gdb",
            "-S",
            "-gdb",
            "stdio",
            "-kernel",
            str(program),
        ]
    )
    # QEMU may be gone before GDB has acknowledged the status, so it is taken from QEMU.
    return [
        "sh",
        "-c",
        '"$@"; test -f passed',
        "sh",
        "gdb-multiarch",
        "-batch",
        "-nx",
        program,
        "-ex",
        f"target remote | {qemu} && touch passed",
        "-ex",
        "continue",
    ]


def traps(program: Path, served: bool = False) -> int:
    """On plain QEMU, or if `served` under semihost-run."""
    options = ["-d", "int", "-D", "log"]
    runner, _ = on_runner(program)
    command = [runner, *(f"--qemu-option={word}" for word in options), program]
    with tempfile.TemporaryDirectory() as folder:
        _run(command if served else [*on_qemu(program), *options], folder)
        with open(f"{folder}/log") as log:
            return sum("handling as semihosting" in line for line in log)


def bytes_moved(program: Path) -> int:
    counter = program.with_name("count_bytes.so")
    if not counter.exists():
        subprocess.run(
            ["cc", "-shared", "-fPIC", str(ROOT / "bench/count_bytes.c"), "-o", str(counter)],
            check=True,
        )
    with tempfile.TemporaryDirectory() as folder:
        _run(["env", f"LD_PRELOAD={counter}", *on_qemu(program)], folder)
        return int(Path(folder, "bytes-moved").read_text())


def seconds(command: Command, limit: float) -> Optional[float]:
    """None if it takes longer than `limit`."""
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        try:
            _run(command, folder, limit)
        except subprocess.CalledProcessError:
            if time.perf_counter() - start < limit:
                raise
            return None
        return time.perf_counter() - start
