"""The real Renode. `make test-renode` runs this, in a network namespace."""
import json
import os
import re
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

import pytest

import parity
import renodes
from renode_limits import LIMITS
from renodes import platform
from support import (
    NANO,
    RUNNER,
    SLOW,
    build,
    build_text,
    build_with_rdimon,
    check,
    execute,
    has_ended,
    line_of,
    outcome,
    run,
    write_map,
)

TARGETS = ["m3", "rv32"]
HELLO = (0, "hello 42\n", "")
THREADS = ["spin_on_flag", "create_join", "errno_and_tls", "alarm_ends_sleep", "blocked_calls"]


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """Gives the option for a target's Renode, which each worker starts once."""
    options = {}
    with ExitStack() as stack:

        def get(target):
            if target not in options:
                folder = tmp_path_factory.mktemp(target)
                options[target] = stack.enter_context(renodes.gdb_server(target, folder))
            return options[target]

        yield get


def on_renode(file, *words, **options):
    return outcome(run("--renode", file, *words, timeout=SLOW, **options))


@pytest.mark.parametrize("case", [case for case in [*parity.CASES, *THREADS] if case not in LIMITS])
@pytest.mark.parametrize("target", TARGETS)
def test_parity(server, target, case):
    """nano is used where it can be, since it loads sooner."""
    flags = [*parity.words(case, "flags"), "-lm"]
    flags += ["-pthread"] if case in THREADS else [NANO] * (parity.setting(case, "libc") != "full")
    program = build(target, parity.SOURCES[case], *flags)
    variables = [f"--env={pair}" for pair in parity.words(case, "env")]
    command = [RUNNER, server(target), "--timeout=45", "--as-native", *variables, program]
    seen, native = parity.observe(case, command + parity.words(case, "args")), parity.native(case)
    if native["status"] < 0:  # The runner adds the chain of calls.
        seen["stderr"] = re.sub(rb"(?s)semihost-run: .*", b"", seen["stderr"])
    assert seen == native


@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize(
    "way, words",
    [
        ("store", "access.*address 0x70000000\n.*#0 store at .*wild.c:{}\n.*#1 main"),
        ("null", "access.*address 0x0000000d\n.*#0 store at .*wild.c:{}\n"),
        ("load", "access.*address 0x70000000\n.*#0 main"),
        ("jump", "bad jump target, pc 0x70000000.* main "),
    ],
    ids=["store", "null", "load", "jump"],
)
def test_wild_access_is_a_crash(server, built, target, way, words):
    status, output, errors = outcome(run(server(target), built(target, "wild.c", NANO), way))
    assert (status, output) == (139, "one\ntwo\n")
    assert re.search(words.format(line_of("wild.c", "The store")), errors, re.S), errors


@pytest.mark.parametrize("target", TARGETS)
def test_tagged_device_is_no_crash(server, built, target):
    done = run(server(target), built(target, "wild.c", NANO), "device")
    assert outcome(done) == (0, "one\ntwo\nsurvived\n", "")


@pytest.mark.parametrize("target", TARGETS)
def test_stack_overflow(server, target):
    source = "int main(int n, char **v) { volatile char big[999] = {1}; return main(n, v) + *big; }"
    status, _, errors = outcome(run(server(target), build_text(target, source, NANO)))
    assert status == 139 and "stack overflow" in errors and "main at" in errors


@pytest.mark.parametrize("target", TARGETS)
def test_timeout_and_then_another_run(server, built, target):
    done = run(server(target), "--timeout=3", built(target, "lines.c", NANO), "spin")
    status, output, errors = outcome(done)
    assert status == 124 and output.endswith("line 199\n") and "in main at" in errors
    assert outcome(run(server(target), built(target, "hello.c"))) == HELLO


def test_resets(server):
    """The table is not at address 0, where Renode would look for it."""
    program = build("m3", "lives.c", NANO, write_map(0x10000, 0x20000000))
    status, _, errors = outcome(run(server("m3"), program, "2"))
    assert status == 125 and "reset the machine" in errors
    status, output, _ = outcome(run(server("m3"), "--allow-reset", program, "4"))
    assert status == 0 and output.endswith("life 3\nstill 3\nlife 4\nstill 4\n")


@pytest.mark.parametrize("target", TARGETS)
def test_stats(server, target):
    """The stack is painted through the server, so it is a small one."""
    program = build(target, "measured.c", NANO, "-Wl,--defsym=__stack_size=32K")
    assert outcome(run(server(target), "--stats=stats.json", program, "both", "9000"))[0] == 0
    stats = json.loads(Path("stats.json").read_text())
    assert 9000 < stats["stack_peak"] < 9500 and 9000 < stats["heap_peak"] < 9100


def test_address_sanitizer(server):
    source = "#include <stdlib.h>\nint main(int n, char **v) { return ((char *)malloc(1))[n]; }"
    program = build_text("m3", source, "-fsanitize=address", write_map(0, 0x20000000, "1M", "1M"))
    status, _, errors = outcome(run(server("m3"), program))
    assert status == 1 and "heap-buffer-overflow" in errors


def test_traps_of_another_library_are_served(server):
    assert outcome(run(server("m3"), build_with_rdimon("hello.c"))) == HELLO


def test_its_own_semihosting(tmp_path):
    source = """
        #include <errno.h>
        #include <stdio.h>
        #include <unistd.h>
        int main(void) {
            fputs("caf\\xc3\\xa9 ", stderr);
            printf("%d ", !fopen("f", "w") && errno == ENOSYS);
            printf("%d %d\\n", getchar(), usleep(1));
        }"""
    commands = [
        f'machine LoadPlatformDescription "{platform("m3")}"',
        'machine LoadPlatformDescriptionFromString "console: UART.SemihostingUart @ cpu"',
        f"sysbus.cpu.console CreateFileBackend @{tmp_path}/output true",
        f"sysbus LoadELF @{build_text('m3', source, NANO)}",
        "sysbus.cpu VectorTableOffset 0",
        'emulation RunFor "0.02"',
    ]
    with renodes.started(tmp_path, *commands):
        assert Path("output").read_text() == "caf\u00e9 1 -1 -1\n"


def test_parallel_runs_by_option_and_variable(built):
    """The first is an ordinary user's, which needs a user namespace."""
    odd = Path("a b'c\"d$e;fg#\u00e9").resolve()
    odd.mkdir()
    (odd / "m3.repl").write_bytes(platform("m3").read_bytes())
    (odd / "top.repl").write_text('using "./m3.repl"\n')
    user = ["unshare", "--user", "--map-user=1000", "--map-group=1000"]
    variable = ["env", f"SEMIHOST_RENODE={platform('rv32')}"]
    commands = [
        [*user, RUNNER, "--renode", odd / "top.repl", built("m3", "hello.c")],
        [*variable, RUNNER, built("rv32", "hello.c")],
    ]
    with ThreadPoolExecutor() as pool:
        runs = pool.map(lambda command: outcome(execute(command, timeout=SLOW)), commands)
        assert list(runs) == [HELLO, HELLO]


def test_script(built):
    """As many do, it loads $bin at each reset, is quiet, has a GDB server, and starts."""
    Path("m3.repl").write_bytes(platform("m3").read_bytes())
    Path("board.resc").write_text(
        "mach create\nmachine LoadPlatformDescription $ORIGIN/m3.repl\n$bin ?= @absent.elf\n"
        'macro reset "sysbus LoadELF $bin"\nrunMacro $reset\nlogLevel 3\n'
        "sysbus UnhandledAccessBehaviour DoNotReport\nmachine StartGdbServer 3333\nstart\n"
    )
    assert on_renode("board.resc", built("m3", "wild.c", NANO), "store")[:2] == (139, "one\ntwo\n")


@pytest.mark.parametrize(
    "name, text, words",
    [
        ("bad.repl", "cpu: CPU.Nonesuch @ sysbus\n", "Nonesuch"),
        ("bad.resc", "mach create\nnonesuch\n", "nonesuch"),
        ("other.repl", platform("rv32").read_text(), "cortex-m3, but the platform has rv32"),
        ("older.repl", platform("m3").read_text().replace("x-m3", "x-m0"), "has cortex-m0"),
    ],
    ids=["repl", "resc", "architecture", "model"],
)
def test_bad_platform(built, name, text, words):
    Path(name).write_text(text)
    status, _, errors = on_renode(name, built("m3", "hello.c"))
    assert status == 125 and "cannot start Renode" in errors and words in errors


def test_program_is_outside_and_renode_ends_with_the_runner():
    source = """
        #include <stdlib.h>
        int main(void) { system("readlink /proc/self/ns/net"); for (;;); }"""
    command = [RUNNER, "--renode", platform("m3"), build_text("m3", source, NANO)]
    mark = f"RUN_MARK={Path.cwd()}"
    with subprocess.Popen(["env", mark, *command], stdout=subprocess.PIPE, text=True) as runner:
        try:
            ours = runner.stdout.readline().strip()
            search = f"grep -lsxzF '{mark}' /proc/*/environ | cut -d/ -f3"
            marked = check(["sh", "-c", search]).split()
            lines = {pid: Path(f"/proc/{pid}/cmdline").read_text() for pid in marked}
            networks = {os.readlink(f"/proc/{p}/ns/net") for p in marked if "--plain" in lines[p]}
        finally:
            runner.send_signal(signal.SIGKILL)
    assert ours == os.readlink("/proc/self/ns/net") and networks and ours not in networks
    assert all(map(has_ended, marked))
