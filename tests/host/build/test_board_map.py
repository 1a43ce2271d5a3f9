"""SEMIHOST_MAP and SEMIHOST_STARTUP, in each front end."""
import os
import shutil
import time
from pathlib import Path

import pytest

from support import EXAMPLES, check, execute, outcome, symbols, write_map
from test_front_ends import configure, on_path, write  # noqa: F401

MAP = "my board/map.ld"
# Its status is the number of its arguments, or with three it crashes.
PROGRAM = """
    #include <stdio.h>
    int main(int argc, char **argv) {
        if (argc == 4)
            __builtin_trap();
        return puts(argv[argc - 1]) < 0 ? 9 : argc - 1;
    }"""
FILES = {
    "source/program.c": PROGRAM,
    "source/CMakeLists.txt": """
        cmake_minimum_required(VERSION 3.19)
        project(board C)
        include(CheckCSourceRuns)
        check_c_source_runs("int main(void) { return 0; }" RUNS)
        if(NOT RUNS)
          message(FATAL_ERROR "a check could not run")
        endif()
        add_executable(program program.c)""",
    "source/meson.build": """
        project('board', 'c')
        assert(meson.get_compiler('c').run('int main(void) { return 3; }').returncode() == 3)
        executable('program', 'program.c')""",
    "source/Makefile": "CFLAGS = -MMD\nprogram: program.o\n-include program.d\n",
    "my board/notes": "",
}
FRONT_ENDS = ["make", "cmake", "cmake runnable", "meson", "meson runnable"]


@pytest.fixture(autouse=True)
def project(monkeypatch):
    write(FILES)
    monkeypatch.setenv("SEMIHOST_GDB_SERVER", "no-board-yet")


def set_up(front_end, prefix, startup=""):
    """Gives the command that builds, and the ELF file."""
    runnable = front_end.split()[1:]
    if front_end == "make":
        settings = ["CC=semihost-cc", f"SEMIHOST_MAP={MAP}", f"SEMIHOST_STARTUP={startup}"]
        return ["make", "-C", "source", *settings], "source/program.elf"
    if front_end.startswith("cmake"):
        settings = [f"-DSEMIHOST_MAP={MAP}", f"-DSEMIHOST_STARTUP={startup.replace(':', ';')}"]
        configure(prefix, *settings, f"-DSEMIHOST_RUNNABLE={bool(runnable)}")
        command = ["cmake", "--build", "out dir"]
    else:
        words = ["cortex-m3", *runnable, f"map={MAP}", f"startup={startup}"]
        Path("cross.ini").write_text(check([prefix / "share/semihost/meson/cross-file", *words]))
        check(["meson", "setup", "out dir", "source", "--cross-file", "cross.ini"])
        command = ["ninja", "-C", "out dir"]
    return command, "out dir/program" + ".elf" * len(runnable)


@pytest.mark.parametrize("front_end", FRONT_ENDS)
def test_map_of_a_part_that_qemu_lacks(prefix, front_end):
    write_map(0x08000000, 0x20000000, ram_size="512K", name=MAP)
    command, program = set_up(front_end, prefix)
    check(command)
    assert symbols("m3", program)["__heap_end"] == 0x20080000
    built = os.stat(program).st_mtime_ns
    check(command)
    assert os.stat(program).st_mtime_ns == built
    time.sleep(0.05)  # The file system's clock has steps.
    write_map(0x08000000, 0x20000000, name=MAP)
    check(command)
    assert symbols("m3", program)["__heap_end"] == 0x20010000
    assert outcome(execute(["semihost-run", "--gdb-server=", program, "one"])) == (1, "one\n", "")


@pytest.mark.parametrize("front_end", FRONT_ENDS)
def test_vendors_start_up(prefix, front_end):
    shutil.copy(EXAMPLES / "firmware/stm32f405.ld", MAP)
    startup = (EXAMPLES / "firmware/startup.c").read_text()
    write({"my board/start up.c": "#include <part.h>\n" + startup, "my board/include/part.h": ""})
    command, program = set_up(front_end, prefix, "my board/start up.c:my board/include")
    check(command)
    runner = ["semihost-run", "--gdb-server=", "--timeout=20", program]
    assert outcome(execute([*runner, "a", "b c"])) == (2, "b c\n", "")
    status, _, errors = outcome(execute([*runner, "a", "b", "c"]))
    assert status == 132 and "illegal instruction" in errors


@pytest.mark.parametrize("flag", ["-T{}", "-T {}", "-Wl,--gc-sections,-T,{}", "-Wl,--script={}"])
def test_checks_leave_out_a_script_in_the_projects_flags(prefix, flag):
    write_map(0x08000000, 0x20000000, ram_size="512K")
    configure(prefix, "-DCMAKE_EXE_LINKER_FLAGS=" + flag.format("board.ld"))
    Path("cross.ini").write_text(check([prefix / "share/semihost/meson/cross-file", "cortex-m3"]))
    arguments = "-Dc_link_args=" + flag.format(Path("board.ld").resolve())
    check(["meson", "setup", "out", "source", "--cross-file", "cross.ini", arguments])


def test_autoconfs_checks_stay_on_qemu(monkeypatch):
    write_map(0x08000000, 0x20000000, ram_size="512K", name=MAP)
    monkeypatch.setenv("SEMIHOST_MAP", MAP)
    Path("conftest.c").write_text("int main(void) { return 5; }")
    for output, options in ("./a.out", ["-s"]), ("./conftest", ["-o", "conftest"]):
        check(["semihost-cc", "conftest.c", *options])
        assert execute([output]).returncode == 5


@pytest.mark.parametrize(
    "variables, words",
    [
        ({"SEMIHOST_MAP": "absent.ld"}, "SEMIHOST_MAP names 'absent.ld', which is not there"),
        ({"SEMIHOST_MAP": "my board"}, "which is not a file"),
        ({"SEMIHOST_STARTUP": "source/program.c"}, "needs SEMIHOST_MAP"),
        ({"SEMIHOST_MAP": "my board/notes", "SEMIHOST_STARTUP": "$(touch x)"}, "is not there"),
    ],
)
def test_bad_settings(variables, words):
    done = execute(["semihost-cc", "source/program.c"], env={**os.environ, **variables})
    assert done.returncode == 1 and words in done.stderr.decode()
    assert not Path("a.out").exists() and not Path("x").exists()
