"""What the calls do where there is no native run to compare with."""
import os
import subprocess
from pathlib import Path

import pytest

from support import (
    AS_PLAIN_USER,
    LIBCS,
    NANO,
    PATIENCE,
    RUNNER,
    SCRIPTS,
    TARGETS,
    build,
    build_text,
    build_with_rdimon,
    check,
    execute,
    outcome,
    run,
)


@pytest.mark.parametrize("target", ["m3", "rv32", "rv64"])
def test_large_files(either_runner, target):
    for name, size in (("big", (4 << 30) + 5), ("large", 3 << 30)):
        Path(name).touch()
        os.truncate(name, size)
    assert outcome(execute([either_runner, build(target, "large_file.c")])) == (0, "", "")
    with open("big", "rb") as big:
        assert big.read(16) == bytes(16)


def test_calls_that_need_the_service(unserved):
    program = build("m3", "unserved.c", "-Wall", "-Werror")
    assert outcome(execute([unserved, program])) == (0, "", "")
    assert os.listdir() == ["program.elf"]


def test_commands_can_be_forbidden(unserved):
    Path("empty").mkdir()
    Path("file").write_text("data")
    program = build("m3", "no_commands.c", "-u", "semihost_no_commands")
    assert outcome(execute([unserved, program])) == (0, "", "")
    assert sorted(os.listdir()) == ["file", "program.elf"]
    assert Path("file").read_bytes() == b"\0\0"


def test_commands_need_no_path_and_leave_nothing_behind(either_runner, tmp_path):
    (tmp_path / "t m p").mkdir()
    program = build("m3", "../parity/directories.c")
    variables = ["--clear-env", "--env=PATH=/nowhere", f"--env=TMPDIR={tmp_path}/t m p"]
    done = execute([either_runner, *variables, program])
    assert outcome(done) == (0, "0\n2 -1 1\n", "")
    assert os.listdir("t m p") == []


def test_full_disk_on_standard_output_is_an_error(built):
    with open("/dev/full", "wb") as full:
        done = subprocess.run(
            [RUNNER, built("m3", "echo.c")], input=b"data", stdout=full, timeout=PATIENCE
        )
    assert done.returncode == 1


def test_slow_reader_loses_nothing_under_nographic(built):
    """That option makes QEMU's output non-blocking."""
    qemu = " ".join(TARGETS["m3"].qemu("-serial", "stdio", "-semihosting", "-kernel", '"$0"'))
    source = """
        #include <unistd.h>
        char data[300000];
        int main(void) { return write(1, data, sizeof data) != sizeof data; }"""
    script = f"{qemu} | (head -c 1 >/dev/null; sleep 1; wc -c)"
    assert check(["sh", "-c", script, build_text("m3", source)]) == "299999\n"


@pytest.mark.parametrize("libc", LIBCS)
def test_buffers_leave_as_much_heap_as_rdimons_do(libc):
    """Each is given the same heap, and loses some of it to eight open files."""

    def cost(program):
        few, many = (int(run(program, count).stdout.split()[1]) for count in "08")
        return few - many

    flags = ["-T", SCRIPTS / "own_board.ld", *LIBCS[libc]]
    Path("limit.c").write_text(
        """
        static char heap[240 << 10];
        static unsigned used;
        void *_sbrk(int n) {
            return used + n > sizeof heap ? (void *)-1 : heap + (used += n) - n;
        }"""
    )
    build_with_rdimon("room.c", "limit.c", "-DANY_ERRNO", *LIBCS[libc])
    descriptors = 8 * 80  # rdimon's table is static.
    assert cost(build("m3", "room.c", *flags)) <= cost("rdimon.elf") + descriptors


def test_own_setvbuf_wins():
    source = """
        #include <stdio.h>
        #include <unistd.h>
        int main(void) {
            static char buffer[16];
            FILE *small = fopen("small", "w"), *none = fopen("none", "w");
            FILE *large = fopen("large", "w");
            setvbuf(small, buffer, _IOFBF, sizeof buffer);
            setvbuf(none, NULL, _IONBF, 0);
            for (int i = 0; i < 2004; i++)
                putc('x', small), fputs("x", none), putc('x', large);
            _exit(0);
        }"""
    run(build_text("m3", source, NANO))
    assert [os.path.getsize(name) for name in ("small", "none", "large")] == [2000, 2004, 0]


@pytest.mark.parametrize("ending, status", [("exit", 0), ("abort", 134), ("write_null", 139)])
@pytest.mark.parametrize("target, libc", [("m3", "nano"), ("a9", "full"), ("rv64", "full")])
def test_full_buffering_is_flushed(built, target, libc, ending, status):
    program = built(target, "crash.c", "-Wl,-u,semihost_full_buffering", *LIBCS[libc])
    assert outcome(run(program, ending))[:2] == (status, "before\n")


@pytest.mark.whole
def test_large_environment_on_a_small_board():
    variables = {f"V{i}": "x" * 50_000 for i in range(10)}
    variables = {**os.environ, **variables, "LAST": "found", "LISTED_A": "1"}
    flags = ["-T", "semihost/microbit.ld", NANO]
    done = run(build("m0", "echo.c", *flags), "$LAST", "$V1", "$LAST", env=variables)
    assert outcome(done) == (0, "found\0(unset)\0found\0", "")
    assert run(build("m0", "../parity/environ_list.c", *flags), env=variables).returncode == 0


def test_temporary_files_of_parallel_runs_are_apart(either_runner):
    source = "#include <stdio.h>\nint main(void) { puts(tmpnam(NULL)); }"
    program = build_text("m3", source)
    assert len({check([either_runner, program]) for _ in range(3)}) == 3


def test_flags_that_cannot_be_honoured_are_refused(unserved):
    Path("f").write_text("kept")
    Path("link").symlink_to("f")
    Path("dangling").symlink_to("nowhere")
    os.mkfifo("fifo")
    assert outcome(execute([unserved, build("m3", "refused_flags.c")])) == (0, "", "")
    assert Path("f").read_text() == "kept" and not Path("nowhere").exists()


def test_permissions(either_runner):
    program = build_text(
        "m3",
        """
        #include <dirent.h>
        #include <errno.h>
        #include <fcntl.h>
        #include <unistd.h>
        #include "check.h"
        int main(void) {
            CHECK(unlink("closed") == -1 && errno == EISDIR);
            CHECK(chdir("closed") == -1 && errno == EACCES);
            CHECK(!opendir("unlisted") && errno == EACCES);
            CHECK(write(open("write-only", O_WRONLY | O_APPEND), "!", 1) == 1);
            CHECK(access("write-only", R_OK) == -1 && errno == EACCES);
            CHECK(access("write-only", F_OK) == 0);
            CHECK(chdir("unlisted") == 0);
        }""",
    )
    Path("closed").mkdir(0)
    Path("unlisted").mkdir(0o111)
    Path("write-only").write_text("old")
    Path("write-only").chmod(0o200)
    assert check([*AS_PLAIN_USER, either_runner, program]) == ""
    assert os.path.getsize("write-only") == 4


def test_full_buffering_follows_dup2():
    program = build_text(
        "m3",
        """
        #include <fcntl.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include <unistd.h>
        int main(void) {
            puts("console");
            fflush(stdout);
            dup2(creat("log", 0644), 1);
            puts("file");
            abort();
        }""",
        "-Wl,-u,semihost_full_buffering",
    )
    assert outcome(run(program))[:2] == (134, "console\n")
    assert Path("log").read_text() == "file\n"
