"""What a native run cannot give: reports, seeds and figures."""
import json
import re
import shutil
from pathlib import Path

import pytest

import parity
from support import ARM, BUILD, LEAN, NANO, PROGRAMS, SERVER, TARGETS, build, build_text, check
from support import execute, line_of, outcome, run

SOURCE = "thread_faults.c"
FLAGS = "-pthread", "-D_GNU_SOURCE"
CORES = ["m3", "a9", "rv32"]


def threads_in(report):
    """The title of each, and the functions in its chain."""
    parts = re.split(r"^(thread \d+.*)\n", report, flags=re.M)[1:]
    return {
        title: re.findall(r"#\d+ (\w+)", calls) for title, calls in zip(parts[::2], parts[1::2])
    }


@pytest.mark.parametrize("target", [*CORES, "m0", "rv64"])
def test_deadlock(built, target):
    status, _, report = outcome(run(built(target, SOURCE, *FLAGS), "deadlock"))
    assert status == 124 and "semihost-run: deadlock\n" in report
    assert re.search(r"\n  thread 2 waits for a mutex at 0x\w+, held by thread 3\n", report)
    threads = {re.sub(r"0x\w+ ", "", title): calls for title, calls in threads_in(report).items()}
    assert threads == {
        "thread 1 (main) waits for the end of thread 3": ["pthread_join", "main"],
        'thread 2 "other way" waits for a mutex at (left), held by thread 3': [
            "pthread_mutex_lock",
            "take_both",
            "right_first",
        ],
        "thread 3 waits for a mutex at (right), held by thread 2": [
            "pthread_mutex_lock",
            "take_both",
            "left_first",
        ],
    }
    assert f"{SOURCE}:{line_of(SOURCE, 'the second lock')}" in report


def test_deadlock_is_no_expected_failure(built):
    program = built("m3", SOURCE, *FLAGS)
    assert run("--as-native", program, "deadlock").returncode == -9
    assert run("--as-native", build_text("m3", "int main(void) { return 124; }")).returncode == 124


@pytest.mark.parametrize("target", [*CORES, "m4f"])
@pytest.mark.parametrize("way, status", [("crash", 139), ("hang", 124)])
def test_report_has_every_thread(built, target, way, status):
    done = run(f"--timeout={2 if way == 'hang' else 0}", built(target, SOURCE, *FLAGS), way)
    threads = threads_in(done.stderr.decode())
    assert done.returncode == status and len(threads) == 4
    assert threads["thread 3 waits for the host"][-1] == "read_input"
    if way == "crash":
        assert threads["thread 4"] == ["crash"]
    # The running one comes first, and may be in the middle of a tick.
    spinner = "thread 4" if list(threads)[0] == "thread 2" else "thread 2"
    assert threads[spinner] == ["spin_for_ever", "spin"]


@pytest.mark.parametrize("target", ["a9", "r5", "arm926"])
def test_wild_pointer_faults_on_the_machine_with_a_timer(built, target):
    status, _, report = outcome(run(built(target, SOURCE, *FLAGS), "wild"))
    assert status == 139 and "address 0x50000000" in report


@pytest.mark.parametrize("target", [*CORES, "m0", "m33", "r5", "arm926", "rv64"])
@pytest.mark.parametrize("way", ["overflow", "huge", "tick"])
def test_overflow(built, target, way):
    status, _, report = outcome(run(built(target, SOURCE, *FLAGS), way))
    assert status == 139 and "stack overflow" in report
    assert way != "overflow" or "recurse" in threads_in(report)["thread 2"]


@pytest.mark.parametrize("target", CORES)
def test_seed_finds_a_race_and_replays_it(built, target, monkeypatch):
    program = built(target, SOURCE, *FLAGS)
    counts = [int(run(f"--seed={seed}", program, "race").stdout) for seed in range(5)]
    assert min(counts) < 40000 and len(set(counts)) > 2
    moved = Path("a much longer name for it.elf")
    moved.write_bytes(program.read_bytes())
    for seed in 1, 3:
        monkeypatch.setenv("SEMIHOST_SEED", str(seed))
        assert int(run(moved, "race", "x" * seed).stdout) == counts[seed]


@pytest.mark.parametrize(
    "options",
    [
        ["--seed=x"],
        ["--seed=-1"],
        ["--seed=4294967296"],
        ["--seed=1", SERVER],
        ["--seed=1", "--print-command"],
    ],
)
def test_bad_seed(built, options):
    status, _, message = outcome(run(*options, built("m3", SOURCE, *FLAGS), "race"))
    assert status == 125 and "--seed" in message


@pytest.mark.parametrize("target", CORES)
def test_peak_of_each_stack(built, target):
    assert run("--stats=s.json", built(target, SOURCE, *FLAGS), "peaks").returncode == 0
    stats = json.loads(Path("s.json").read_text())
    peaks = {each["thread"]: each["stack_peak"] for each in stats["threads"]}
    assert list(peaks) == [2, 3] and 2200 < peaks[2] < 5000 and 20200 < peaks[3] < 26000
    assert stats["stack_peak"] < 4000 and stats["heap_peak"] > 100000


@pytest.mark.parametrize("target", ["m3", "rv32"])
@pytest.mark.parametrize(
    "way, error", [("overrun", "stack-buffer-overflow"), ("leak", "40 byte(s) leaked")]
)
def test_address_sanitizer(built, target, way, error):
    status, _, report = outcome(run(built(target, SOURCE, *FLAGS, "-fsanitize=address"), way))
    assert status == 1 and error in report


def test_coverage():
    check(
        [
            *TARGETS["m3"].compiler(),
            "--specs=semihost.specs",
            "--coverage",
            *FLAGS,
            "-c",
            PROGRAMS / SOURCE,
        ]
    )
    assert (
        run(build("m3", Path("thread_faults.o").resolve(), "--coverage", *FLAGS), "race").returncode
        == 0
    )
    assert re.search(
        r"^ +40000: +\d+: +count\+\+", check([ARM + "gcov", "-t", "thread_faults.gcda"]), re.M
    )


def test_first_exit_wins(built):
    assert run(built("m3", SOURCE, *FLAGS), "exit").returncode == 3


def test_threads_are_declared_only_on_request():
    Path("program.c").write_text(
        "#include <pthread.h>\nvoid *f = pthread_create; int main(void) {}"
    )
    compiler = [*TARGETS["m3"].compiler(), "program.c"]
    for flags in (
        ["--specs=semihost.specs"],
        [LEAN, "-pthread"],
        ["--specs=semihost.specs", "-pthread", "-DSEMIHOST_NO_THREADS"],
    ):
        assert b"undeclared" in execute([*compiler, *flags]).stderr
    check([*compiler, "--specs=semihost.specs", "-pthread", "-std=c99"])


def test_first_use_of_nanos_stdio_in_several_threads():
    source = """
        #include <pthread.h>
        #include <stdio.h>
        static void *say(void *unused) { printf("%d\\n", 1); return unused; }
        int main(void) {
            pthread_t threads[4];
            for (int i = 0; i < 4; i++) pthread_create(threads + i, 0, say, 0);
            for (int i = 0; i < 4; i++) pthread_join(threads[i], 0);
        }"""
    program = build_text("m3", source, "-pthread", NANO, "-Wl,-x")
    assert {outcome(run(f"--seed={seed}", program)) for seed in range(10)} == {(0, "1\n" * 4, "")}


def test_barrier_misses_no_notification():
    Path("barrier.cc").write_text(
        """#include <barrier>
        #include <thread>
        std::barrier meeting(3);
        void meet() { for (int i = 0; i < 300; i++) meeting.arrive_and_wait(); }
        int main() { std::jthread first(meet), second(meet); meet(); }"""
    )
    program = build("m3", Path("barrier.cc").resolve(), "-pthread", "-std=c++20", driver="g++")
    assert {run(f"--seed={seed}", program).returncode for seed in range(20)} == {0}


@pytest.mark.parametrize("case", ["errno_and_tls", "thread_and_future"])
@pytest.mark.parametrize("flags", [[], ["-B.", "-fuse-ld=lld"]])
def test_clang(case, flags, monkeypatch):
    monkeypatch.setenv("SEMIHOST_COMPILER", "clang")
    Path("ld.lld").symlink_to(shutil.which("ld.lld"))
    source = parity.SOURCES[case]
    driver = BUILD / "bin" / ("semihost-c++" if source.suffix == ".cc" else "semihost-cc")
    check(
        [
            driver,
            *(["-std=c++17"] if source.suffix == ".cc" else []),
            source,
            *flags,
            "-o",
            "program",
        ]
    )
    assert parity.observe(case, [Path("program").resolve()]) == parity.native(case)
