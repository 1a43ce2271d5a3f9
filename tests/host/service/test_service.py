"""The service of semihost-run, where it takes other processes or odd streams to judge it."""
import fcntl
import os
import pty
import signal
import socket
import subprocess
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import native
from support import (
    AS_PLAIN_USER,
    FAMILIES,
    LIBCS,
    NANO,
    PATIENCE,
    PROGRAMS,
    RUNNER,
    build,
    build_text,
    check,
    emulator_of,
    execute,
    has_ended,
    outcome,
    run,
)

PASSED = (0, "", "")


@pytest.fixture
def served(built):
    return built("m3", "served.c")


@pytest.fixture(scope="session")
def natively(tmp_path_factory):
    folder = tmp_path_factory.mktemp("natively")

    def get(source):
        if not (folder / source).exists():
            check(["cc", "-O1", "-w", PROGRAMS / source, "-o", folder / source])
        return folder / source

    return get


def at_once(commands):
    with ThreadPoolExecutor(len(commands)) as pool:
        return list(pool.map(check, commands))


def tree(top):
    return {
        path.relative_to(top): path.is_file() and os.access(path, os.R_OK) and path.read_bytes()
        for path in Path(top).rglob("*")
    }


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", FAMILIES)
def test_random_calls_match_the_native_ones(natively, target, libc):
    program = build(target, "random_calls.c", *LIBCS[libc])
    first = 100 * native.SEED + 10 * FAMILIES.index(target) + 5 * (libc == "nano")
    for seed in range(first, first + 2 * native.EFFORT):
        user, traces = AS_PLAIN_USER if seed % 2 else [], []
        for side, command in ("native", [natively("random_calls.c")]), ("ours", [RUNNER, program]):
            os.mkdir(f"{side}{seed}")
            traces.append(check([*user, *command, seed, 4000], cwd=f"{side}{seed}").splitlines())
        assert len(traces[0]) > 3000
        for ours, expected in zip(traces[1], traces[0]):
            assert ours == expected, f"seed {seed}"
        assert (len(traces[1]), tree(f"ours{seed}")) == (len(traces[0]), tree(f"native{seed}"))


@pytest.mark.whole
def test_fuzz_requests():
    """It makes a namespace with no network for itself, which only root may do."""
    as_root = ["unshare", "--map-root-user"] * (os.getuid() != 0)
    native.run("fuzz_service", native.SEED, 100_000 * native.EFFORT, within=as_root)


def test_bad_requests_fail_alone():
    assert outcome(run(build("rv32", "bad_requests.c"))) == PASSED


def test_appends_are_atomic(served):
    letters = "abcdefghijklmnop"
    at_once([[RUNNER, served, "append", letter] for letter in letters])
    expected = {letter * 9: 180 for letter in letters} | {letter * 5999: 20 for letter in letters}
    assert Counter(Path("log").read_text().splitlines()) == expected


def test_exclusive_creation_has_one_winner(served):
    won = "".join(at_once([[RUNNER, served, "compete"]] * 8)).split()
    assert sorted(map(int, won)) == list(range(300))


@pytest.mark.parametrize("kind", ["flock", "lockf"])
def test_locks_hold_between_runs(served, natively, kind):
    programs = [[RUNNER, served]] * 6 + [[natively("served.c")]] * 2
    at_once([[*program, "count_under_lock", kind] for program in programs])
    assert int.from_bytes(Path("counter").read_bytes(), "little") == 800


@pytest.mark.parametrize(
    "script",
    [
        '"$@" <input >output 2>errors',
        '"$@" <input >>output 2>&1',
        '{ read -r line; "$@"; cat; } <input >output 2>&1',
        'cat input | "$@" 2>&1 | cat >output',
        '"$@" <. >/dev/full 2>/dev/null',
        '"$@" 0>errors 1<input 2</dev/null',
    ],
)
@pytest.mark.parametrize("target, libc", [("m3", "nano"), ("rv64", "full")])
def test_standard_streams_are_what_they_are(built, natively, target, libc, script):
    program = built(target, "served.c", *LIBCS[libc])
    for side, command in ("native", [natively("served.c")]), ("ours", [RUNNER, program]):
        os.mkdir(side)
        Path(side, "input").write_text("first line\nsecond line\n")
        check(["sh", "-c", script, "sh", *command, "streams"], cwd=side)
    assert tree("ours") == tree("native")


READER = """
    #include <errno.h>
    #include <stdio.h>
    int main(void) {
        while (getchar() != EOF) {}
        return !ferror(stdin) ? 0 : errno == EBADF ? 3 : errno == EAGAIN ? 4 : 5;
    }"""


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", FAMILIES)
def test_error_on_input_is_no_end_of_file(target, libc):
    program = build_text(target, READER, *LIBCS[libc])
    assert run(program, stdin=b"data").returncode == 0
    assert execute(["sh", "-c", '"$@" <&-', "sh", RUNNER, program]).returncode == 3
    ours, theirs = socket.socketpair()
    with ours, theirs:
        theirs.setblocking(False)
        assert subprocess.run([RUNNER, program], stdin=theirs, timeout=PATIENCE).returncode == 4


def test_one_ctrl_d_ends_a_terminals_input():
    ours, theirs = pty.openpty()
    os.write(ours, b"line\n\x04")
    done = subprocess.run([RUNNER, build_text("m3", READER)], stdin=theirs, timeout=PATIENCE)
    assert done.returncode == 0


@pytest.mark.parametrize(
    "body, expected",
    [
        ('puts("0123"); fseek(stdout, 1, SEEK_SET); putchar(120);', "0x23\n"),
        ('puts("0123"); fseeko(stdout, 2, SEEK_SET); putchar(120);', "01x3\n"),
        ('puts("0123"); printf("%ld", ftell(stdout));', "0123\n5"),
        ('puts("0123"); printf("%ld", (long)ftello(stdout));', "0123\n5"),
        ('puts("0123"); lseek(1, 3, SEEK_SET); putchar(120);', "012x\n"),
        ('printf("%d", write(2, "x", 1) < 0 && errno == ENOSPC);', "1"),
        ('printf("%d", read(0, &errno, 1) < 0 && errno == EISDIR);', "1"),
        ('fputc(120, stderr); printf("%.8s", strerror(errno));', "No space"),
    ],
)
def test_each_way_to_tell_links_the_service_by_itself(body, expected):
    headers = "".join(f"#include <{name}.h>\n" for name in ("errno", "stdio", "string", "unistd"))
    program = build_text("m3", f"{headers}int main(void) {{ {body} }}", NANO, "-Wl,--gc-sections")
    check(["sh", "-c", '"$@" <. >output 2>/dev/full', "sh", RUNNER, program])
    assert Path("output").read_text() == expected


@pytest.mark.parametrize("ignored, expected", [(1, (0, "saved")), (0, (-signal.SIGPIPE, ""))])
def test_closed_pipe_is_the_programs_to_handle(ignored, expected):
    source = """
        #include <errno.h>
        #include <signal.h>
        #include <stdio.h>
        #include <unistd.h>
        int main(int argc, char **argv) {
            signal(SIGPIPE, argc > 1 ? SIG_IGN : SIG_DFL);
            fputs("saved", fopen("result", "w"));
            return write(1, "x", 1) != -1 || errno != EPIPE;
        }"""
    reader, writer = os.pipe()
    os.close(reader)
    command = [RUNNER, build_text("m3", source, "-s", "-Wl,--gc-sections"), *["x"] * ignored]
    done = subprocess.run(command, stdout=writer, timeout=PATIENCE)
    assert (done.returncode, Path("result").read_text()) == expected


@pytest.mark.parametrize(
    "body",
    [
        "fcntl(1, F_SETFL, O_NONBLOCK); while (write(1, block, 4096) > 0) {}",
        "for (int i = 0; i < 63; i++) fwrite(block, 1000, 1, stdout), fflush(stdout), usleep(999);",
    ],
)
def test_full_pipe_holds_up_no_other_call(body):
    """Nothing is read until the program has ended its calls."""
    headers = "".join(f"#include <{name}.h>\n" for name in ("fcntl", "stdio", "unistd"))
    source = f'{headers}char block[4096]; int main(void) {{ {body} mkdir("done", 0777); }}'
    script = '"$@" | (until [ -d done ]; do sleep 0.05; done; wc -c)'
    assert int(check(["sh", "-c", script, "sh", RUNNER, build_text("m3", source)])) >= 63_000


def test_descriptor_of_the_callers(served):
    assert check(["bash", "-c", '"$@" <(echo given)', "sh", RUNNER, served, "copy_argument"]) == (
        "given\n"
    )


def is_unlocked(name):
    with open(name) as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            return False
    return True


@pytest.mark.parametrize(
    "ending, status",
    [
        ("timeout", 124),
        ("ctrl-c", -signal.SIGINT),
        ("terminated", -signal.SIGTERM),
        ("runner killed", -signal.SIGKILL),
        ("emulator killed", 125),
        ("service killed", 125),
    ],
)
def test_run_cut_short_leaves_nothing(served, ending, status):
    runner = subprocess.Popen(
        [RUNNER, f"--timeout={4 if ending == 'timeout' else 0}", served, "hold_and_wait", "stay"],
        stdout=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert runner.stdout.readline() == b"ready\n" and not is_unlocked("held")
    command, service = map(int, Path("command").read_text().split())
    processes = [command, service, int(Path("daemon").read_text()), emulator_of(runner.pid)]
    if ending == "ctrl-c":
        os.killpg(runner.pid, signal.SIGINT)
    elif ending == "terminated":
        runner.terminate()
    elif ending != "timeout":
        victims = {"runner": runner.pid, "emulator": processes[-1], "service": service}
        os.kill(victims[ending.split()[0]], signal.SIGKILL)
    assert runner.wait(PATIENCE) == status
    # A runner that has been killed cannot wait for the others to go.
    assert all(has_ended(pid, PATIENCE * (ending == "runner killed")) for pid in processes)
    assert is_unlocked("held")


def test_temporary_file_never_has_a_name():
    source = """
        #include <stdio.h>
        #include <unistd.h>
        int main(void) {
            char path[100] = "";
            return fileno(tmpfile()) != 3 || readlink("/dev/fd/3", path, 99) < 0 || puts(path) < 0;
        }"""
    assert check([RUNNER, build_text("m3", source)]).startswith("/tmp/#")  # Linux's mark for that.


def test_exit_spares_a_command_in_the_background_and_ends_the_locks(served):
    assert outcome(run(served, "hold_and_wait", "exit")) == PASSED
    daemon = int(Path("daemon").read_text())
    assert not has_ended(daemon, 0) and is_unlocked("held")
    os.kill(daemon, signal.SIGKILL)


def test_timeout_spares_the_callers_own_children(served):
    script = 'sleep 600 <&- >&- 2>&- & echo $!; exec "$@"'
    done = execute(["sh", "-c", script, "sh", RUNNER, "--timeout=1.5", served, "wait_for_lock"])
    assert not has_ended(int(done.stdout), 0)
    os.kill(int(done.stdout), signal.SIGKILL)
    assert done.returncode == 124
    assert done.stderr.endswith(b"a command\nsemihost-run: the program was in a call to flock\n")


def test_sleep_does_not_watch_the_clock(served):
    """Watching it for as long takes tens of thousands of traps."""
    check([RUNNER, *(f"--qemu-option={word}" for word in "-d int -D log".split()), served, "doze"])
    assert 0 < Path("log").read_text().count("handling as semihosting") < 120


def test_interrupts_run_during_a_sleep_and_may_ask_the_time():
    source = """
        #include <sys/stat.h>
        #include <time.h>
        #include <unistd.h>
        #include "check.h"
        static volatile int ticks, wrong;
        void SysTick_Handler(void) { ticks++; wrong |= time(NULL) < 1000000000; }
        int main(void) {
            volatile unsigned *systick = (unsigned *)0xe000e010;
            struct stat status;
            systick[1] = 25000, systick[0] = 7;
            usleep(200000);
            CHECK(ticks > 2);
            while (ticks < 300)
                CHECK(stat(".", &status) == 0 && S_ISDIR(status.st_mode));
            return wrong;
        }"""
    assert outcome(run(build_text("m3", source))) == PASSED


@pytest.mark.parametrize("limit, least", [("-n 128", 115), ("-Sn 20", 1021)])
def test_low_limit_on_open_files(served, limit, least):
    command = ["sh", "-c", f'ulimit {limit}; NAME=value "$@"', "sh", RUNNER, served, "open_many"]
    count, value = check(command).split()
    assert int(count) >= least and value == "value"


def test_limit_that_is_too_low_is_named(served):
    done = execute(["sh", "-c", 'ulimit -n 64; "$@"', "sh", RUNNER, served, "doze"])
    assert done.returncode == 125 and b"'ulimit -n' to be 100 or more" in done.stderr


def test_more_files_than_inode_numbers(served):
    for number in range(66_000):
        os.close(os.open(str(number), os.O_CREAT))
    assert outcome(run(served, "number_files")) == PASSED


def test_mappings_that_would_lie_are_refused(served):
    assert outcome(run(served, "refuse_mappings")) == PASSED


def test_commands_can_be_forbidden():
    source = """
        #include <errno.h>
        #include <sys/stat.h>
        #include "check.h"
        int main(void) {
            CHECK(!system(NULL) && system("touch made") == -1 && errno == ENOSYS);
            CHECK(!popen("touch made", "r") && errno == ENOSYS);
            return mkdir("folder", 0777);
        }"""
    assert outcome(run(build_text("m3", source, "-u", "semihost_no_commands"))) == PASSED
    assert Path("folder").is_dir() and not Path("made").exists()


def test_popen_fails_if_its_command_cannot_be_started():
    source = """
        #include <errno.h>
        #include <string.h>
        #include "check.h"
        int main(void) {
            static char command[600 << 10];
            memset(command, ' ', sizeof command - 1);
            void *spare = malloc(16 << 10);
            while (malloc(4 << 10)) {}
            free(spare);
            CHECK(!popen(command, "r") && errno == ENOMEM && pclose(popen("true", "r")) == 0);
        }"""
    assert outcome(run(build_text("m3", source, "-D_GNU_SOURCE"))) == (0, "", "")


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_jump_out_of_a_call_leaves_nothing_behind(target, libc):
    assert outcome(run(build(target, "abandoned.c", *LIBCS[libc]))) == (0, "", "")


@pytest.mark.parametrize(
    "call", ["read(fd, place, 4)", "pread(fd, place, 4, 0)", "getentropy(place, 4)"]
)
@pytest.mark.parametrize(
    "target, flags, place, status",
    [
        ("m3", [], '"text"', 139),
        ("rv32", [], '"text"', 139),
        ("m3", [], "0", 7),
        ("m3", ["-Tsemihost/netduinoplus2.ld", NANO], '"text"', 139),
    ],
)
def test_read_into_a_constant_never_succeeds(target, flags, place, status, call):
    source = f"""
        #include <errno.h>
        #include <fcntl.h>
        #include <unistd.h>
        int main(void) {{
            void *volatile place = (void *){place};
            int fd = open("program.c", O_RDONLY);
            return {call} < 0 && errno == EFAULT ? 7 : 0;
        }}"""
    assert run(build_text(target, source, *flags)).returncode == status
