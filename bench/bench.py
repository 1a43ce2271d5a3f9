"""Compares semihost with rdimon and picolibc, and prints the tables of docs/performance.md."""
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Callable, Dict, List, Optional

import board
import footprint
import measure

WORKLOADS = [
    "empty",
    "hello",
    "log_lines",
    "error_lines",
    "file_stream",
    "file_text",
    "file_pages",
    "file_random",
    "small_files",
    "few_files",
]
# The others have too many traps, or too many bytes.
FIT_OPENOCD = {"empty", "hello", "few_files"}
MEASURED = ["hello", "file_text", "sorting", "allocating", "comparing", "copying", "table_lookup"]
LIBRARIES = ["ours", "ours nano", "lean nano", "rdimon", "rdimon nano", "picolibc"]
QEMU_RUNS, GDB_RUNS, BOARD_RUNS, RUNNER_RUNS, MEASURING_RUNS, TICK_RUNS = 15, 1, 3, 101, 5, 31
LIMIT_SECONDS = 30


def row(*cells: object) -> None:
    print(
        "| "
        + " | ".join(f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in cells)
        + " |",
        flush=True,
    )


def heading(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    row(*columns)
    print("|---" * len(columns) + "|")


def median_seconds(commands: List[measure.Command], runs: int) -> List[Optional[float]]:
    """The commands take turns, so that a slow spell of the machine falls on them all."""
    rounds = [[measure.seconds(each, LIMIT_SECONDS) for each in commands] for _ in range(runs)]
    return [None if None in times else statistics.median(times) for times in zip(*rounds)]


def relative(time: Optional[float], base: Optional[float]) -> str:
    if not time:
        return f"over {LIMIT_SECONDS} s"
    return f"{time / base:.2f}" if base else f"{time:.1f} s"


def compare(workload: str, folder: Path) -> None:
    """Times are relative to rdimon's."""
    libraries = LIBRARIES + ["ours buffered"] * (workload == "log_lines")
    programs = [
        measure.build(workload, library, Path(tempfile.mkdtemp(dir=folder)))
        for library in libraries
    ]
    hosts = [
        median_seconds([measure.on_qemu(program) for program in programs], QEMU_RUNS),
        median_seconds([measure.on_gdb(program) for program in programs], GDB_RUNS),
    ]
    if workload in FIT_OPENOCD:
        hosts.append(median_seconds([board.on_openocd(program) for program in programs], 1))
    for index, (library, program) in enumerate(zip(libraries, programs)):
        text, data, bss = measure.sizes(program)
        counts = measure.traps(program), measure.bytes_moved(program), text + data, data + bss
        ratios = [relative(times[index], times[libraries.index("rdimon")]) for times in hosts]
        row(workload, library, *counts, *ratios, *["-"] * (workload not in FIT_OPENOCD))


def show_footprint() -> None:
    heading(
        "Small programs: default, lean, rdimon",
        "workload",
        "core",
        *("flash", "static RAM", "heap", "stack", "traps"),
    )
    for workload in footprint.WORKLOADS:
        for setting in footprint.SETTINGS:
            links = [footprint.footprint(workload, setting, link) for link in footprint.LINKS]
            row(workload, setting, *(" / ".join(f"{n:,}" for n in cell) for cell in zip(*links)))


def show_growth(workload: str, folder: Path) -> None:
    cells: List[int] = []
    counters: List[Callable[[Path], int]] = [measure.traps, measure.bytes_moved]
    for counter in counters:
        cells += [counter(measure.build(workload, "ours", folder, scale)) for scale in (1, 10)]
    row(workload, *cells, measure.traps(measure.build(workload, "rdimon", folder, 10)))


def show_pair(workload: str, commands: List[measure.Command], runs: int) -> None:
    first, second = (time or LIMIT_SECONDS for time in median_seconds(commands, runs))
    row(workload, f"{first * 1000:.1f} ms", f"{second * 1000:.1f} ms", f"{second / first:.2f}")


def show_runner(workload: str, runs: int, folder: Path) -> None:
    program = measure.build(workload, "ours", folder)
    show_pair(workload, [measure.on_qemu(program), measure.on_runner(program)], runs)


def show_board(workload: str, folder: Path) -> None:
    ours, theirs = (
        measure.build(workload, library, Path(tempfile.mkdtemp(dir=folder)))
        for library in ("ours", "rdimon")
    )
    times = median_seconds([board.on_runner(ours), board.on_openocd(theirs)], BOARD_RUNS)
    seconds = [relative(time, None) for time in times]
    row(workload, board.halts(ours), measure.traps(theirs), *seconds, relative(*times))


def show_halts(what: str, workload: str, count: int, folder: Path) -> None:
    """The workload does the thing `count` times more at twice its size."""
    once, twice = (board.halts(measure.build(workload, "ours", folder, scale)) for scale in (1, 2))
    row(what, f"{(twice - once) / count:.0f}")


def show_served_traps(workload: str, folder: Path) -> None:
    cells: List[int] = []
    for library in "ours", "ours nano":
        program = measure.build(workload, library, folder)
        cells += [measure.traps(program), measure.traps(program, served=True)]
    row(workload, *cells)


def own_times(
    workload: str, library: str, folder: Path, *ways: List[str]
) -> Dict[str, List[float]]:
    """The workload times its own calls, and prints the nanoseconds that each takes. This gives
    those natively, and then with each of the runner's lists of options."""
    native, program = folder / "native", measure.build(workload, library, folder)
    source = measure.ROOT / f"bench/workloads/{workload}.c"
    subprocess.run(["cc", "-O2", "-DSCALE=1", "-pthread", source, "-o", native], check=True)
    commands = [[native], *(measure.on_runner(program, *way) for way in ways)]
    times: Dict[str, List[int]] = {}
    # In RAM, since a disk's own time varies by more than what is being measured.
    with tempfile.TemporaryDirectory(dir="/dev/shm") as place:
        for command in commands * QEMU_RUNS:
            for line in subprocess.check_output(command, cwd=place, text=True).splitlines():
                call, nanoseconds = line.split()
                times.setdefault(call, []).append(int(nanoseconds))
    count = len(commands)
    return {
        call: [statistics.median(each[side::count]) for side in range(count)]
        for call, each in times.items()
    }


def show_served_calls(folder: Path) -> None:
    for call, (natively, served) in own_times("served_calls", "ours", folder, []).items():
        row(call, *(f"{time / 1000:.1f} us" for time in (natively, served, served - natively)))


def show_threads(folder: Path) -> None:
    heading("Threads", "call", "native", "semihost-run", "instructions")
    times = own_times("thread_calls", "ours threads", folder, [], ["--deterministic"])
    for call, (natively, emulated, instructions) in times.items():
        row(call, f"{natively:,} ns", f"{emulated:,} ns", instructions)
    heading("The tick", "workload", "without", "with", "ratio")
    program = measure.build("sorting", "ours ticking", folder)
    commands = [measure.on_runner(program), measure.on_runner(program, "--env=TICK=1")]
    show_pair("sorting", commands, TICK_RUNS)


def show_forks(folder: Path) -> None:
    heading("fork and wait", "heap", "native", "semihost-run", "an empty run", "ratio")
    program = measure.build("empty", "ours", Path(tempfile.mkdtemp(dir=folder)))
    empty = median_seconds([measure.on_runner(program)], RUNNER_RUNS)[0] or LIMIT_SECONDS
    for heap, times in own_times("fork_calls", "ours", folder, []).items():
        cells = (f"{time / 1e6:.1f} ms" for time in (*times, empty * 1e9))
        row(heap, *cells, relative(times[1] / 1e9, empty))


def show_host_printf(folder: Path) -> None:
    for library in "ours", "ours nano":
        flash = [
            sum(measure.sizes(measure.build(workload, library, folder))[:2])
            for workload in ("print_on_target", "print_on_host")
        ]
        row(library, *flash, flash[0] - flash[1])


def show_measuring(workload: str, folder: Path) -> None:
    plain, checked = (
        measure.build(workload, library, Path(tempfile.mkdtemp(dir=folder)))
        for library in ("ours", "ours checked")
    )
    commands = [measure.on_runner(plain), measure.on_runner(checked)]
    for option in "--stats=out", "--profile=out", "--deterministic":
        commands.append(measure.on_runner(plain, option))
    base, *times = median_seconds(commands, MEASURING_RUNS)
    links: List[List[str]] = [["-fsanitize=address"], []]
    on_riscv = [
        measure.on_runner(measure.for_riscv(workload, each, Path(tempfile.mkdtemp(dir=folder))))
        for each in links
    ]
    inline = relative(*median_seconds(on_riscv, MEASURING_RUNS))
    row(workload, f"{base:.2f} s", *(relative(time, base) for time in times), inline)


def show_checked_size(library: str, folder: Path) -> None:
    cells: List[int] = []
    for name in library, f"{library} checked":
        text, data, bss = measure.sizes(measure.build("hello", name, folder))
        cells += [text + data, data + bss]
    row(library, *cells)


def main() -> None:
    if subprocess.run(
        [measure.ARM + "gcc", "--specs=picolibc.specs", "-E", "-xc", "/dev/null"],
        capture_output=True,
    ).returncode:
        sys.exit("bench: picolibc not found: run 'make deps bench'")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        show_footprint()
        heading(
            "Against the peers",
            "workload",
            "library",
            "traps",
            "bytes moved",
            "flash",
            "static RAM",
            "time, QEMU",
            "time, GDB",
            "time, OpenOCD",
        )
        for workload in WORKLOADS:
            compare(workload, folder)
        heading(
            "Ten times the size",
            "workload",
            "traps",
            "traps x10",
            "bytes moved",
            "bytes moved x10",
            "rdimon's traps x10",
        )
        for workload in WORKLOADS[2:-1]:
            show_growth(workload, folder)
        heading(
            "Traps under semihost-run",
            "workload",
            "plain QEMU",
            "semihost-run",
            "nano, plain QEMU",
            "nano, semihost-run",
        )
        for workload in WORKLOADS:
            show_served_traps(workload, folder)
        heading("On a board", "workload", "halts", "rdimon's", "time", "rdimon's", "ratio")
        for workload in "hello", "few_lines", "few_files":
            show_board(workload, folder)
        heading("Halts on a board", "for", "halts")
        show_halts("a served call", "few_calls", 10, folder)
        show_halts("a small file: made, extended, read and removed", "few_files", 5, folder)
        heading("A served call", "call", "native", "semihost-run", "more")
        show_served_calls(folder)
        heading("The runner", "workload", "bare QEMU", "semihost-run", "ratio")
        show_runner("hello", RUNNER_RUNS, folder)
        show_runner("table_lookup", QEMU_RUNS, folder)
        show_threads(folder)
        show_forks(folder)
        heading(
            "Flash with formatting on the host", "library", "printf", "semihost_printf", "saved"
        )
        show_host_printf(folder)
        ways = "-fsanitize=address", "--stats", "--profile", "--deterministic"
        heading("Checking and measuring", "workload", "plain", *ways, "RV32, -fsanitize=address")
        for workload in MEASURED:
            show_measuring(workload, folder)
        heading("hello, checked", "library", "flash", "static RAM", "checked flash", "checked RAM")
        for library in "ours", "ours nano":
            show_checked_size(library, folder)


if __name__ == "__main__":
    main()
