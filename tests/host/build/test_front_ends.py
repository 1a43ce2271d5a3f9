"""However a build system starts a test, it runs."""
import os
import re
import shutil
import signal
from pathlib import Path
from xml.etree import ElementTree

import pytest

from support import ARM, PROGRAMS, SCRIPTS, check, execute, outcome

HELLO = (0, "hello 42\n", "")
# Succeeds only for the arguments that the tests below give it.
PICKY = r"""
    #include <string.h>
    int main(int argc, char **argv) {
        return !(argc == 5 && !*argv[1] && !strcmp(argv[2], "a b;c") &&
                 !strcmp(argv[3], "\"]==]") && !strcmp(argv[4], "--help"));
    }"""
ARGUMENTS = r'"" "a b;c" "\"]==]" --help'


@pytest.fixture(autouse=True)
def on_path(prefix, monkeypatch):
    monkeypatch.setenv("PATH", f"{prefix}/bin:{os.environ['PATH']}")
    monkeypatch.delenv("SEMIHOST_CPU", raising=False)


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)


def configure(prefix, *options, file="toolchain"):
    toolchain = prefix / f"share/semihost/cmake/{file}.cmake"
    return check(["cmake", "-S", "source", "-B", "out dir", "--toolchain", toolchain, *options])


def verdicts(*options, folder="out dir"):
    output = execute(["ctest", "--test-dir", folder, *options]).stdout.decode()
    return dict(re.findall(r"Test +#\d+: (\S+) \.*[ *]*(\w+)", output))


@pytest.mark.parametrize("generator", ["Unix Makefiles", "Ninja Multi-Config"])
def test_every_form_of_add_test(prefix, generator):
    write(
        {
            "source/programs/picky.c": PICKY,
            "source/programs/CMakeLists.txt": f"""
                add_executable(picky picky.c)
                set_target_properties(picky PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${{HOME}}>)
                add_test(old_beside picky {ARGUMENTS})
                add_test(NAME relative COMMAND ./picky {ARGUMENTS})""",
            "source/CMakeLists.txt": f"""
                cmake_minimum_required(VERSION 3.10)
                project(forms C)
                enable_testing()
                set(HOME "${{CMAKE_BINARY_DIR}}/programs")
                add_test(NAME target COMMAND picky {ARGUMENTS})
                add_test(old picky {ARGUMENTS})
                add_test(old_path "${{HOME}}/picky" {ARGUMENTS})
                add_test(NAME expression COMMAND $<TARGET_FILE:picky> {ARGUMENTS})
                add_test(NAME elsewhere COMMAND ./picky {ARGUMENTS} WORKING_DIRECTORY "${{HOME}}")
                add_test(NAME host COMMAND test -f $<TARGET_FILE:picky>)
                add_test(NAME cmake COMMAND ${{CMAKE_COMMAND}} -E true)
                add_test(NAME must_fail COMMAND $<TARGET_FILE:picky>)
                add_test(NAME does_not_fail COMMAND $<TARGET_FILE:picky> {ARGUMENTS})
                set_tests_properties(must_fail does_not_fail PROPERTIES WILL_FAIL ON)
                add_executable(top programs/picky.c)
                set_target_properties(top PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${{HOME}}/..>)
                add_test(old_at_top top {ARGUMENTS})
                add_test(NAME relative_at_top COMMAND ./top {ARGUMENTS})
                file(CREATE_LINK /bin/true "${{CMAKE_BINARY_DIR}}/script" SYMBOLIC)
                add_test(NAME host_at_top COMMAND ./script)
                add_subdirectory(programs)
                message(STATUS "system ${{CMAKE_SYSTEM_NAME}}, unix '${{UNIX}}'")""",
        }
    )
    assert "system Generic, unix ''" in configure(prefix, "-G", generator)
    check(["cmake", "--build", "out dir"])
    assert Path("out dir/programs/picky").read_bytes().startswith(b"\x7fELF")
    results = verdicts("-j2", "-C", "Debug")
    assert results.pop("does_not_fail") == "Failed"
    assert (len(results), set(results.values())) == (13, {"Passed"})
    assert list(verdicts("-C", "Debug", folder="out dir/programs").values()) == ["Passed"] * 2


@pytest.mark.whole
@pytest.mark.parametrize(
    "file, options", [("runnable", []), ("toolchain", ["-DSEMIHOST_RUNNABLE=ON"])]
)
def test_runnable_cmake_project(prefix, file, options):
    write(
        {
            "source/CMakeLists.txt": f"""
                cmake_minimum_required(VERSION 3.15)
                project(scripted C)
                set(CMAKE_POSITION_INDEPENDENT_CODE ON)
                include(CheckFunctionExists)
                check_function_exists(fork FORK)
                check_function_exists(popen POPEN)
                find_package(Threads)
                find_library(MATHS m REQUIRED)
                message(STATUS "${{UNIX}}:${{FORK}}:${{POPEN}}:${{Threads_FOUND}}:${{CMAKE_AR}}")
                add_library(hello {PROGRAMS}/hello.c)
                add_executable(program empty.c)
                target_link_libraries(program hello pthread rt dl ${{MATHS}})
                enable_testing()
                add_test(NAME script COMMAND sh -c "./program | grep 42")
                add_test(NAME target COMMAND program)""",
            "source/empty.c": "_Static_assert(sizeof(long) == 8);",
        }
    )
    output = configure(prefix, *options, "-DSEMIHOST_CPU=rv64imac", file=file)
    assert re.search(r"-- 1:1:1:TRUE:.*riscv.*-ar\n", output)
    check(["cmake", "--build", "out dir"])
    assert verdicts() == {"script": "Passed", "target": "Passed"}


@pytest.mark.whole
def test_runnable_meson_project(prefix):
    write(
        {
            "source/meson.build": f"""
                project('scripted', 'c')
                cc = meson.get_compiler('c')
                assert(cc.has_function('popen') and cc.has_function('fork'))
                assert(cc.run('int main(void) {{ return 7; }}').returncode() == 7)
                library = shared_library('hello', '{PROGRAMS}/hello.c')
                program = executable('program', 'empty.c', link_with: library)
                test('script', find_program('sh'), args: ['-c', '"$0" | grep 42', program])""",
            "source/empty.c": "",
        }
    )
    text = check([prefix / "share/semihost/meson/cross-file", "cortex-m0", "runnable"])
    ready_made = (prefix / "share/semihost/meson/cortex-m0-runnable.ini").read_text()
    assert ready_made == text.replace(str(prefix), "/staged")
    Path("cross.ini").write_text(text)
    check(["meson", "setup", "out", "source", "--cross-file", "cross.ini"])
    assert re.search(r"Ok: +1", check(["meson", "test", "-C", "out"]))


def test_autotools():
    write(
        {
            "configure.ac": """
AC_INIT([example], [1])
AM_INIT_AUTOMAKE([foreign])
AC_PROG_CC
AC_CHECK_SIZEOF([long])
AC_CHECK_FUNCS([getline regcomp sigaction fork vfork alarm pthread_create socket])
AC_RUN_IFELSE([AC_LANG_PROGRAM([], [return 0;])], [echo ran], [], [echo guessed])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
""",
            "Makefile.am": "check_PROGRAMS = hello fails\nTESTS = hello fails\n",
            "hello.c": (PROGRAMS / "hello.c").read_text(),
            "fails.c": "int main(void) { return 1; }",
        }
    )
    check(["autoreconf", "-i"])
    output = check(["./configure", "--host=arm-none-eabi", "CC=semihost-cc"], timeout=300)
    assert "size of long... 4\n" in output and "\nran\n" in output
    assert (
        re.findall(r"for (\w+)\.\.\. yes", output)[-8:]
        == "getline regcomp sigaction fork vfork alarm pthread_create socket".split()
    )
    assert not list(Path().glob("conftest*"))
    done = execute(["make", "check"])
    assert done.returncode and b"PASS: hello\nFAIL: fails\n" in done.stdout


def test_program_can_be_moved_and_keeps_its_elf_file(monkeypatch):
    monkeypatch.setenv("SEMIHOST_CPU", "rv32imac")
    check(["semihost-cc", "-g", PROGRAMS / "echo.c", "-o", "it's -a, b"])
    assert "RISC-V" in check([ARM + "readelf", "-h", "it's -a, b.elf"])
    assert not os.access("it's -a, b.elf", os.X_OK)
    os.mkdir("elsewhere")
    shutil.move("it's -a, b", "elsewhere/moved")
    os.remove("it's -a, b.elf")
    done = execute(["elsewhere/moved", "--help", "", "a b"], b"in", env={"PATH": "/usr/bin"})
    assert outcome(done) == (0, "--help\0\0a b\0in", "in")


def test_crash_and_debugger():
    check(["semihost-cc", "-g", PROGRAMS / "crash.c"])
    done = execute(["./a.out", "write_null"])
    assert done.returncode == -signal.SIGSEGV and re.search(
        rb"crashed in \w+ at .*crash.c", done.stderr
    )
    output = execute(["semihost-run", "--debug", "a.out"], b"backtrace\n").stdout
    assert re.search(rb"#0 +main", output)


def test_runner_is_looked_for_after_a_move():
    check(["semihost-cc", PROGRAMS / "hello.c"])
    program = Path("a.out")
    program.write_bytes(program.read_bytes().replace(b"/moved prefix/", b"/gone/"))
    assert outcome(execute(["./a.out"])) == HELLO
    done = execute(["./a.out"], env={"PATH": "/usr/bin"})
    assert outcome(done) == (-signal.SIGKILL, "", "./a.out: semihost-run not found\n")


def test_other_outputs_are_left_alone():
    Path("program.elf").write_text("not ours")
    for words in "-c -o part.o", "-r -o whole.o", "-o /dev/null", "-o program":
        check(["semihost-cc", PROGRAMS / "hello.c", *words.split()])
    assert all(Path(name).read_bytes().startswith(b"\x7fELF") for name in ("part.o", "whole.o"))
    assert sorted(os.listdir()) == ["part.o", "program", "program.elf", "whole.o"]
    assert Path("program.elf").read_text() == "not ours"
    assert execute(["semihost-cc", "missing.c"]).returncode == 1 and not Path("a.out").exists()


def test_unix_program_compiles_cleanly():
    Path("unix.c").write_text(
        """#include <stdint.h>
        #include <stdio.h>
        #include <unistd.h>
        #if !defined(__unix__) || defined(__linux__) || !defined(_POSIX_THREADS)
        #error
        #endif
        int main(void) {
            char *line = NULL;
            size_t size = 0;
            uint32_t number = _POSIX_VERSION;
            return printf("%u %zd", number, getline(&line, &size, stdin)) < 0;
        }"""
    )
    for compiler in "semihost-cc", "semihost-c++":
        check([compiler, "-Wall", "-Wextra", "-Werror", "-pthread", "-rdynamic", "unix.c"])
        assert outcome(execute(["./a.out"], b"abc\n")) == (0, "200809 4", "")


ENDINGS = r"""
    #include <signal.h>
    #include <stdio.h>
    #include <stdlib.h>
    #include <unistd.h>
    int main(int argc, char **argv) {
        int ends[2];
        puts("as expected");
        fflush(stdout);
        switch (*argv[1]) {
        case 'a': abort();
        case 'c': *(volatile int *)0 = 1;
        case 'u': raise(SIGUSR1);
        case 'p': pipe(ends), close(ends[0]), write(ends[1], "", 1);
        case 'h': for (;;) {}
        }
        return atoi(argv[1]);
    }"""


@pytest.mark.parametrize("flags", ["-g", "-s -O2 -Wl,--gc-sections"])
@pytest.mark.parametrize("cpu", ["cortex-m3", "rv32imac"])
def test_program_ends_as_a_native_one_does(monkeypatch, cpu, flags):
    monkeypatch.setenv("SEMIHOST_CPU", cpu)
    write({"endings.c": ENDINGS})
    check(["semihost-cc", *flags.split(), "endings.c"])
    signals = {"a": signal.SIGABRT, "c": signal.SIGSEGV, "u": signal.SIGUSR1, "p": signal.SIGPIPE}
    with_cores = ["sh", "-c", 'ulimit -c "$(ulimit -Hc)"; exec ./a.out "$0"']
    for way, number in signals.items():
        assert execute([*with_cores, way]).returncode == -number
        assert execute(["semihost-run", "a.out", way]).returncode == 128 + number
    for status in 125, 134, 139:
        assert execute(["./a.out", status]).returncode == status
    assert sorted(os.listdir()) == ["a.out", "a.out.elf", "endings.c"]


@pytest.mark.parametrize("runnable", ["OFF", "ON"])
def test_ctest_takes_no_crash_for_a_pass(prefix, runnable):
    write(
        {
            "source/endings.c": ENDINGS,
            "source/CMakeLists.txt": """
                cmake_minimum_required(VERSION 3.19)
                project(endings C)
                include(CheckFunctionExists)
                check_function_exists(fork FORK)
                check_function_exists(pipe PIPE)
                message(STATUS "found ${FORK}:${PIPE}")
                enable_testing()
                add_executable(endings endings.c)
                foreach(way abort crash hang 134)
                  add_test(NAME prints_${way} COMMAND endings ${way})
                  add_test(NAME fails_${way} COMMAND $<TARGET_FILE:endings> ${way})
                  set_tests_properties(prints_${way} PROPERTIES PASS_REGULAR_EXPRESSION expected)
                  set_tests_properties(fails_${way} PROPERTIES WILL_FAIL ON)
                endforeach()
                set_tests_properties(prints_hang fails_hang
                                     PROPERTIES ENVIRONMENT SEMIHOST_TIMEOUT=1)
                add_test(NAME not_run COMMAND endings 1)
                set_tests_properties(not_run PROPERTIES WILL_FAIL ON ENVIRONMENT PATH=/nowhere)""",
        }
    )
    assert "found 1:1" in configure(prefix, f"-DSEMIHOST_RUNNABLE={runnable}")
    check(["cmake", "--build", "out dir"])
    results = verdicts("-j2")
    passed = {name for name, verdict in results.items() if verdict == "Passed"}
    assert len(results) == 9 and passed == {"prints_134", "fails_134"}


@pytest.mark.parametrize("words", [[], ["runnable"]])
def test_meson_takes_no_lost_run_for_an_expected_failure(prefix, words):
    write(
        {
            "source/endings.c": ENDINGS,
            "source/meson.build": """
                project('endings', 'c')
                cc = meson.get_compiler('c')
                assert(cc.has_function('pipe') and cc.has_function('alarm'))
                assert(cc.has_function('pthread_create', dependencies: dependency('threads')))
                program = executable('endings', 'endings.c')
                test('fails', program, args: '1', should_fail: true)
                test('not run', program, args: '1', should_fail: true, env: ['SEMIHOST_TIMEOUT=?'])
                test('aborts', program, args: 'abort')""",
        }
    )
    Path("cross.ini").write_text(
        check([prefix / "share/semihost/meson/cross-file", "cortex-m3", *words])
    )
    check(["meson", "setup", "out", "source", "--cross-file", "cross.ini"])
    output = execute(["meson", "test", "-C", "out"]).stdout.decode()
    assert re.search("fails +EXPECTEDFAIL", output) and re.search("not run +ERROR", output)
    assert re.search("aborts +FAIL.*SIGABRT", output)


@pytest.mark.parametrize("runnable", ["OFF", "ON"])
def test_cmake_finds_no_fork_for_a_board(prefix, runnable):
    write(
        {
            "source/CMakeLists.txt": """
                cmake_minimum_required(VERSION 3.19)
                project(checks C)
                include(CheckSymbolExists)
                check_symbol_exists(fork unistd.h FORK)
                check_symbol_exists(pipe unistd.h PIPE)
                message(STATUS "found ${FORK}:${PIPE}")"""
        }
    )
    board = f"-DSEMIHOST_MAP={SCRIPTS}/own_board.ld"
    assert "found :1" in configure(prefix, f"-DSEMIHOST_RUNNABLE={runnable}", board)


def test_meson_finds_no_fork_for_a_board(prefix):
    write(
        {
            "source/meson.build": """
                project('checks', 'c')
                cc = meson.get_compiler('c')
                assert(cc.has_function('pipe'))
                foreach name : ['fork', 'vfork', 'daemon']
                    assert(not cc.has_function(name), name)
                endforeach
                assert(not cc.links('#include <unistd.h>\\nint main(void) { return fork(); }'))"""
        }
    )
    words = ["cortex-m3", f"map={SCRIPTS}/own_board.ld"]
    Path("cross.ini").write_text(check([prefix / "share/semihost/meson/cross-file", *words]))
    check(["meson", "setup", "out", "source", "--cross-file", "cross.ini"])


def test_autoconf_finds_no_fork_with_a_script_in_its_flags():
    Path("conftest.c").write_text("int fork(void);\nint main(void) { return fork(); }")
    check(["semihost-cc", "conftest.c"])
    assert execute(["semihost-cc", "conftest.c", f"-T{SCRIPTS}/own_board.ld"]).returncode == 1


def test_the_compilers_own_arguments_as_one_word(prefix):
    write(
        {
            "source/CMakeLists.txt": """
                cmake_minimum_required(VERSION 3.19)
                project(version C)
                string(REPLACE " " "" joined "${CMAKE_C_COMPILER_ARG1}")
                foreach(word "${CMAKE_C_COMPILER_ARG1}" "${joined}")
                  execute_process(COMMAND "${CMAKE_C_COMPILER}" "${word}" -dumpversion
                                  COMMAND_ERROR_IS_FATAL ANY)
                endforeach()"""
        }
    )
    assert check([ARM + "gcc", "-dumpversion"]) * 2 in configure(prefix, file="runnable")


@pytest.mark.parametrize("harness", ["ctest", "meson"])
def test_junit_results_have_the_crash(prefix, harness):
    write(
        {
            "source/endings.c": ENDINGS,
            "source/CMakeLists.txt": """
                cmake_minimum_required(VERSION 3.21)
                project(endings C)
                enable_testing()
                add_executable(endings endings.c)
                add_test(NAME passes COMMAND endings 0)
                add_test(NAME crashes COMMAND endings crash)""",
            "source/meson.build": """
                project('endings', 'c')
                program = executable('endings', 'endings.c')
                test('passes', program, args: '0')
                test('crashes', program, args: 'crash')""",
        }
    )
    if harness == "ctest":
        configure(prefix)
        check(["cmake", "--build", "out dir"])
        verdicts("--output-junit", "results.xml")
        results = "out dir/results.xml"
    else:
        cross = check([prefix / "share/semihost/meson/cross-file", "cortex-m3"])
        Path("cross.ini").write_text(cross)
        check(["meson", "setup", "out", "source", "--cross-file", "cross.ini"])
        execute(["meson", "test", "-C", "out"])
        results = "out/meson-logs/testlog.junit.xml"
    cases = {case.get("name"): case for case in ElementTree.parse(results).iter("testcase")}
    assert cases["passes"].find("failure") is None and cases["crashes"].find("failure") is not None
    assert "invalid memory access" in "".join(cases["crashes"].itertext())
