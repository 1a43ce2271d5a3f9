"""The real OpenOCD: a sample of the parity cases, and what only it has shown."""
import re
from pathlib import Path

import pytest

import hosts
from comparison import compare, runs
from support import LEAN, NANO, build, build_text, execute, line_of, outcome

SAMPLE = ["append", "argv_quoting", "exit_status", "stat_kinds", "stdin_scanf", "seek_tell"]
RUNS = [
    *runs(["openocd"], ["m3"], [*SAMPLE, "directories", "remove_file", "time_of_day"]),
    *runs(["openocd"], ["rv32"], SAMPLE[:3]),
    *runs(["openocd-file-io"], ["m3"], ["append", "exit_status"]),
    *runs(["openocd-runner"], ["m3"], ["environment", "stderr_apart", "stdin_scanf", "own_pipe"]),
    *runs(["openocd-runner"], ["rv32"], ["exit_status"]),
]


@pytest.mark.parametrize("host, target, case", RUNS)
def test_parity(host, target, case):
    compare(host, target, case)


@pytest.mark.parametrize("case", ["append", "exit_status", "rename_replaces", "monotonic_sleep"])
def test_lean_link(case):
    compare("openocd", "m3", case, LEAN)


def test_nothing_is_asked_that_it_would_complain_of():
    source = """
        #include <stdio.h>
        #include <stdlib.h>
        #include <time.h>
        #include <unistd.h>
        int main(void) {
            return clock() < 0 || usleep(1000) || getenv("HOME") || !tmpfile() || getpid() < 1;
        }"""
    program = build_text("m3", source, NANO)
    with hosts.openocd(program) as (command, log):
        steps = f"init; halt; arm semihosting enable; resume; {hosts.SERVE_QUICKLY}"
        assert execute([*command, "-c", steps]).returncode == 0
        assert "Cortex-M3" in log.read_text() and "unsupported" not in log.read_text()


def test_short_sleep_takes_one_trap():
    source = """
        #include <semihost.h>
        #include <unistd.h>
        intptr_t __real_semihost_trap(uintptr_t operation, uintptr_t parameter);
        static int traps;
        intptr_t __wrap_semihost_trap(uintptr_t operation, uintptr_t parameter) {
            return traps++, __real_semihost_trap(operation, parameter);
        }
        int main(void) {
            usleep(1);
            traps = 0;
            return usleep(1000) ? 99 : traps;
        }"""
    program = build_text("m3", source, NANO, "-Wl,--wrap=semihost_trap")
    assert hosts.on_openocd([program]).returncode == 1


def test_long_command_line_on_a_second_run():
    """The first run leaves an errno, which a reset does not clear."""
    source = """
        #include <stdio.h>
        int main(int argc, char **argv) { return printf("%d\\n", argc) + !fopen("missing", "r"); }
        """
    program = build_text("m3", source, NANO)
    line = hosts.set_command_line(["program", "a" * 300, "two"])
    with hosts.openocd_server(program, "arm semihosting enable", line) as server:
        again = ["monitor reset halt", "maintenance flush register-cache", "continue"]
        # Behind a pipe, OpenOCD's standard output is GDB's connection.
        server += " -c 'arm semihosting_fileio enable'"
        done = execute(hosts.gdb(program, server, "continue", *again), timeout=hosts.PATIENCE)
    assert re.findall(rb"^\d+$", done.stderr, re.M) == [b"3", b"3"]


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_conditional_breakpoint_and_stepping(target):
    program = build(target, "ticks.c", "-O0", NANO)
    steps = ["break tick if i == 3", "continue", "print i", "finish", "next", "next", "delete 2"]
    with hosts.openocd_server(program) as server:
        start = [f"source {hosts.SCRIPT}", "semihost enable"]
        command = hosts.gdb(program, server, *start, *steps, "continue", mode="-batch")
        status, output, _ = outcome(execute(command, timeout=hosts.PATIENCE))
    assert (
        status == 10
        and "$1 = 3\n" in output
        and "Catchpoint 1 (signal" not in output.split("$1")[1]
    )
    assert re.search(rf"(?s)\n{line_of('ticks.c', 'printf')}\t.*\ntick 3\n.*tick 4\n", output)


def test_crash_and_timeout_through_the_runner():
    program = build("m3", "crash.c", NANO)
    status, output, errors = outcome(hosts.on_openocd_for_runner([program, "write_null"]))
    assert (status, output) == (139, "before\n") and "crashed in write_null at " in errors
    assert re.search(r"#0 write_null at .*\n  #1 main at ", errors)
    done = hosts.on_openocd_for_runner([program, "spin"], runner_options=["--timeout=4"])
    assert done.returncode == 124 and re.search(rb"timed out.* in spin at ", done.stderr)


@pytest.mark.parametrize("count, has_chain", [(4, True), (1, False)])
def test_core_with_few_breakpoints(monkeypatch, count, has_chain):
    """As for a program in flash, each breakpoint takes one of the core's."""
    monkeypatch.setenv("CHIP_BREAKPOINTS", str(count))
    program = build("m3", "crash.c", NANO)
    with hosts.openocd_server(program, "gdb_breakpoint_override hard") as server:
        done = execute([hosts.RUNNER, "--gdb-server", server, program, "write_null"])
    assert outcome(done)[:2] == (139, "before\n") and b"crashed in write_null" in done.stderr
    assert (b"#1 main" in done.stderr) == has_chain


def test_breakpoint_instruction_is_a_crash_as_on_qemu():
    """The bridge halts only at an instruction that has been written a word or half at a time."""
    source = 'int main(void) { __asm__ volatile(".balign 4; .option norvc; ebreak"); }'
    status, _, errors = outcome(hosts.on_openocd_for_runner([build_text("rv32", source, NANO)]))
    assert status == 132 and errors.startswith("semihost: breakpoint, pc 0x8")


def test_program_is_loaded_over_another():
    Path("old.c").write_text("int main(void) { return 0; }")
    old = build("m3", Path("old.c").resolve(), NANO, name="old.elf")
    with hosts.openocd_server(old) as server:
        done = execute([hosts.RUNNER, "--gdb-server", server, build("m3", "hello.c", NANO)])
    assert outcome(done) == (0, "hello 42\n", "")
