"""What the runner does about the children of fork: reports, limits, endings and figures."""
import json
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import pytest

from support import (
    ARM,
    LEAN,
    PATIENCE,
    RUNNER,
    SERVER,
    VENDOR,
    build,
    build_text,
    check,
    has_ended,
    line_of,
    outcome,
    run,
    run_plain,
    write_map,
)

FAULT = f"go_wrong at .*forks.c:{line_of('forks.c', 'the fault')}"


@pytest.fixture
def program(built):
    return built("m3", "forks.c")


def processes_in(folder):
    """Every process of a run has the test's folder as its working directory."""
    found = {}
    for path in Path("/proc").glob("[0-9]*"):
        try:
            if (path / "cwd").readlink() == folder and int(path.name) != os.getpid():
                found[int(path.name)] = (path / "comm").read_text()
        except OSError:
            pass
    return found


def all_end(folder):
    return all(map(has_ended, processes_in(folder)))


def start_spinning(program, way, count=1):
    runner = subprocess.Popen(
        [RUNNER, program, way], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    )
    assert [runner.stdout.readline() for _ in range(count)] == [b"spinning\n"] * count
    return runner


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_a_crash_has_its_report(built, target):
    status, output, errors = outcome(run(built(target, "forks.c"), "null"))
    assert (status, output) == (0, "signal 11\n")
    report = rf"^semihost: .*^semihost-run: child \d+: crashed.*{FAULT}"
    assert re.search(report, errors, re.S | re.M)


def test_the_report_follows_standard_error(program):
    assert outcome(run(program, "redirect null")) == (0, "signal 11\n", "")
    assert re.match(f"before\nsemihost: .*{FAULT}", Path("log").read_text(), re.S)


def test_abort_adds_nothing_to_what_a_death_test_compares(program):
    assert outcome(run(program, "redirect abort")) == (0, "signal 6\n", "")
    assert Path("log").read_text() == "before\n"
    assert "go_wrong" in outcome(run(program, "abort"))[2]


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_address_sanitizer(target):
    status, output, errors = outcome(run(build(target, "forks.c", "-fsanitize=address"), "overrun"))
    assert (status, output) == (0, "status 1\n")
    assert re.search(f"heap-buffer-overflow.*{FAULT}", errors, re.S)


def test_coverage_is_as_on_linux():
    Path("counted.c").write_text(
        """#include <stdlib.h>
        #include <sys/wait.h>
        #include <unistd.h>
        static volatile int sum;
        static void add(int count) {
            while (count--)
                sum++;
        }
        int main(void) {
            add(1);
            for (int i = 0; i < 4; i++)
                if (!fork()) {
                    add(10);
                    if (i == 3)
                        execlp("true", "true", (char *)0);
                    exit(0);
                }
            while (wait(NULL) > 0)
                add(100);
        }"""
    )

    def counts(tools, name):
        lines = check([tools + "gcov", "-t", f"{name}-counted.gcda"])
        return re.findall(r"^ *(\S+):.*(?:sum\+\+|add\(\d+\))", lines, re.M)

    check(["cc", "--coverage", "counted.c", "-o", "native"])
    check(["./native"])
    check([RUNNER, build("m3", Path("counted.c").resolve(), "--coverage", "-O0", name="target")])
    assert counts(ARM, "target") == counts("", "native")
    assert counts(ARM, "target")[0] == "441"


@pytest.mark.whole
def test_the_limit(program):
    assert outcome(run(program, "fill")) == (0, "64, then EAGAIN 1, then room 1\n", "")


def test_nothing_outlives_a_timeout(program, tmp_path):
    status, output, errors = outcome(run("--timeout=3", program, "escape spin"))
    assert (status, "timed out after 3 s" in errors) == (124, True)
    assert all_end(tmp_path)


def test_an_orphan_has_the_same_timeout(program, tmp_path):
    status, output, errors = outcome(run("--timeout=3", program, "spin leave"))
    assert status == 0 and re.search(r"child \d+: timed out after 3 s", errors)
    assert all_end(tmp_path)


def test_nothing_outlives_a_killed_runner(program, tmp_path):
    runner = start_spinning(program, "escape spin", 2)
    assert sum(name.startswith("qemu") for name in processes_in(tmp_path).values()) == 3
    runner.kill()
    runner.communicate(timeout=PATIENCE)
    assert all_end(tmp_path)


def test_a_killed_emulator_is_no_death_that_a_test_may_expect(program, tmp_path):
    runner = start_spinning(program, "spin")
    (emulator,) = (
        pid
        for pid, name in processes_in(tmp_path).items()
        if name.startswith("qemu") and os.getsid(pid) != os.getsid(0)
    )
    os.kill(emulator, signal.SIGKILL)
    output, errors = runner.communicate(timeout=PATIENCE)
    assert (runner.returncode, output) == (125, b"signal 9\n")
    assert re.search(rb"the run fails because of child \d+: the emulator was killed", errors)


def test_nor_is_a_reset(program):
    status, _, errors = outcome(run("--allow-reset", program, "redirect reset"))
    assert status == 125 and "the program reset the machine" in errors


def test_a_daemon_lets_go_of_the_pipes(program, tmp_path):
    os.mkfifo("gate")
    assert outcome(run(program, "daemon")) == (0, "status 0\n", "")
    assert not Path("done").exists()
    open("gate", "w").close()
    deadline = time.monotonic() + PATIENCE
    while not Path("done").exists() and time.monotonic() < deadline:
        time.sleep(0.02)
    assert Path("done").exists() and all_end(tmp_path)


def test_a_program_that_has_removed_itself():
    build("m3", "forks.c")
    assert outcome(run("program.elf", "remove")) == (0, "status 7\n", "")


def test_figures_are_unknown_once_it_has_forked(program):
    _, _, errors = outcome(run("--stats=stats", "--profile=profile", program))
    stats = json.loads(Path("stats").read_text())
    assert [stats[key] for key in ("forks", "instructions", "heap_peak")] == [1, None, None]
    assert "first process alone" in errors and "the first alone" in Path("profile").read_text()
    assert "be_child" not in Path("profile").read_text()
    check([RUNNER, "--stats=stats", program, "alone"])
    stats = json.loads(Path("stats").read_text())
    assert stats["forks"] == 0 and stats["instructions"] > 0


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_deterministic_clocks_go_on_from_the_fork(built, target):
    first, second = (run("--deterministic", built(target, "forks.c"), "clock") for _ in range(2))
    assert outcome(first) == outcome(second)
    uptime, date, _, used = map(int, first.stdout.split()[:4])
    assert (uptime, date % 50) == (150, 0) and used < 100


def test_shared_memory_is_refused_only_where_it_would_be_copied(program):
    assert outcome(run(program, "share")) == (0, "refused 1\nstatus 7\n", "")
    done = run("--qemu-option=-no-user-config", program, "share")
    assert outcome(done) == (0, "refused 0\nENOSYS 1\n", "")


def test_other_memory_maps():
    for flags in VENDOR, [write_map(0x08000000, 0x20000000)]:
        assert outcome(run(build("m3", "forks.c", *flags))) == (0, "status 7\n", "")


def test_options_that_only_describe_the_machine(program):
    done = run("--qemu-option=-cpu", "--qemu-option=cortex-m3", program)
    assert outcome(done) == (0, "status 7\n", "")


def test_where_there_is_no_fork(program, unserved):
    lean = """#include <errno.h>
        int fork(void);
        int main(void) { return fork() != -1 || errno != ENOSYS; }"""
    assert outcome(run_plain("m3", program))[:2] == (0, "ENOSYS 1\n")
    assert check([unserved, program]) == "ENOSYS 1\n"
    assert check([RUNNER, SERVER, build("m3", "forks.c", *VENDOR)]) == "ENOSYS 1\n"
    check([RUNNER, build_text("m3", lean, LEAN)])


@pytest.mark.parametrize("place, output", [("array", "5\n"), ("(char *)0x20200000", "ENOSYS\n")])
def test_a_heap_of_its_own(place, output):
    text = f"""
        #include <errno.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include <sys/wait.h>
        #include <unistd.h>
        static _Alignas(8) char array[65536], *next = {place};
        void *_sbrk(int more) {{ return (next += more) - more; }}
        int main(void) {{
            int *volatile block = malloc(4), status;
            *block = 5;
            int child = fork();
            if (!child)
                _exit(*block);
            if (child < 0)
                return puts(errno == ENOSYS ? "ENOSYS" : "?") < 0;
            wait(&status);
            printf("%d\\n", WEXITSTATUS(status));
        }}"""
    assert check([RUNNER, build_text("m3", text)]) == output


def test_wait_and_exec_do_not_link_it():
    text = """#include <sys/wait.h>
        #include <unistd.h>
        int main(int argc, char **argv) { return wait(0) + execve("", argv, argv); }"""
    assert "copy_process" not in check([ARM + "nm", build_text("m3", text)])


def test_a_crash_does_not_print_what_the_parent_has_buffered():
    text = """#include <stdio.h>
        #include <stdlib.h>
        #include <sys/wait.h>
        #include <unistd.h>
        int main(void) { printf("once"); if (!fork()) abort(); wait(NULL); }"""
    assert check([RUNNER, build_text("m3", text, "-usemihost_full_buffering")]) == "once"


def test_an_end_in_start_up_code_is_no_death_that_a_test_may_expect():
    text = """#include <stdlib.h>
        #include <sys/wait.h>
        #include <unistd.h>
        void software_init_hook(void) { if (access(".", F_OK) != 0) abort(); }
        int main(void) { if (fork()) wait(NULL); }"""
    status, _, errors = outcome(run(build_text("m3", text)))
    assert status == 125 and "it has ended in its start-up code" in errors


def test_an_exec_with_no_descriptor_to_spare_runs_once():
    text = """#include <sys/wait.h>
        #include <unistd.h>
        int main(void) {
            for (int i = 0; i < 5; i++, wait(NULL))
                if (!fork() && dup2(1, 255) == 255)
                    execlp("echo", "echo", "once", (char *)0);
        }"""
    assert check(["prlimit", "-n256", RUNNER, build_text("m3", text)]) == "once\n" * 5
