"""SEMIHOST_COMPILER=clang."""
import os
import re
import signal
from pathlib import Path

import pytest

import parity
from support import BUILD, PROGRAMS, ROOT, RUNNER, check, execute, outcome

CPUS = {"m3": "cortex-m3", "m4f": "cortex-m4-hard", "rv32": "rv32imac", "rv64": "rv64imac"}
CC, CXX = BUILD / "bin/semihost-cc", BUILD / "bin/semihost-c++"


@pytest.fixture(autouse=True)
def with_clang(monkeypatch, request, in_empty_folder):
    target = getattr(request.node, "callspec", None) and request.node.callspec.params.get("target")
    monkeypatch.setenv("SEMIHOST_COMPILER", "clang")
    monkeypatch.setenv("SEMIHOST_CPU", CPUS[target or "m3"])


@pytest.mark.parametrize("target", ["m3", "rv32"])
@pytest.mark.parametrize("case", parity.CASES)
def test_parity(case, target):
    flags = ["-O1", "-s", "-w", *parity.words(case, "flags"), "-lm"]
    check([CC, parity.CASES[case], *flags])
    variables = [f"--env={pair}" for pair in parity.words(case, "env")]
    program = Path("a.out.elf").resolve()
    command = [RUNNER, "--as-native", *variables, program, *parity.words(case, "args")]
    assert parity.observe(case, command) == parity.native(case)


@pytest.mark.parametrize("nano", ["0", "1"])
@pytest.mark.parametrize("target", CPUS)
def test_c_and_a_shared_library_in_steps(monkeypatch, target, nano):
    monkeypatch.setenv("SEMIHOST_NANO", nano)
    Path("part.c").write_text("_Thread_local int n = 2;\nint half(double x) { return x / n; }")
    Path("main.c").write_text(
        """#include <errno.h>
        #include <inttypes.h>
        #include <stdio.h>
        int half(double x);
        int main(void) {
            fopen("/none", "r");
            fprintf(stdout, "%" PRId32 " %d\\n", (int32_t)half(8), errno == ENOENT);
            return __clang__;
        }"""
    )
    Path("temporary").mkdir()
    command = ["env", "TMPDIR=temporary", CC, "-g", "-Wall", "-Werror", "-fcolor-diagnostics"]
    for words in "-shared -fPIC part.c -o libpart.so", "-c main.c", "main.o -L. -lpart":
        assert outcome(execute([*command, *words.split()])) == (0, "", "")
    assert outcome(execute(["./a.out"])) == (1, "4 1\n", "") and not os.listdir("temporary")


@pytest.mark.parametrize("target", ["m3", "m4f", "rv32"])
def test_cxx(target):
    Path("a.cc").write_text(
        """#include <filesystem>
        #include <iostream>
        #include <map>
        thread_local std::map<int, std::string> names{{__clang__, "one"}};
        int main() {
            try {
                std::cout << names.at(1) << ' ' << 1.5 << ' ' << std::filesystem::is_empty("empty");
                names.at(2);
            } catch (const std::out_of_range &) {
                std::cout << " caught\\n";
            }
        }"""
    )
    Path("empty").mkdir()
    assert outcome(execute([CXX, "-std=c++17", "-O1", "a.cc"])) == (0, "", "")
    assert outcome(execute(["./a.out"])) == (0, "one 1.5 1 caught\n", "")


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_backtrace(target):
    check([CC, "-g", ROOT / "examples/crash.c"])
    done = execute(["./a.out"])
    assert done.returncode == -signal.SIGSEGV
    frames = re.findall(rb"#\d (\w+) at \S*crash.c:(\d+)", done.stderr)
    assert frames == [(b"clear", b"11"), (b"test_clear", b"16"), (b"main", b"22")]


@pytest.mark.parametrize("target", ["m3", "rv32"])
@pytest.mark.parametrize("driver", [CC, CXX], ids=["c", "c++"])
def test_undefined_behaviour(driver, target):
    Path("a.c").write_text(
        """#include <limits.h>
        static int add(int a, int b) { return a + b; }
        int (*volatile call)(int, int) = add;
        int main(int argc, char **argv) { return call(INT_MAX - 1, argc) < 0; }"""
    )
    check([driver, "-fsanitize=undefined", "-fno-sanitize-recover=all", "a.c"])
    assert outcome(execute(["./a.out"])) == (0, "", "")
    done = execute(["./a.out", "more"])
    assert done.returncode == 1 and re.search(rb"a.c:2:.*overflow", done.stderr)


@pytest.mark.parametrize("flag", ["-fsanitize=undefined,address", "--coverage", "-flto=thin"])
def test_what_needs_gcc_is_refused(flag):
    done = execute([CC, flag, "-c", PROGRAMS / "hello.c"])
    assert done.returncode == 1 and b"does not work with clang" in done.stderr


def test_options_mean_what_they_do_to_gcc():
    Path("stdio.h").write_text("#error")
    words = "-idirafter . -target arm-none-eabi -g -Wl,--orphan-handling=error".split()
    check([CC, *words, PROGRAMS / "hello.c"])
    assert outcome(execute(["./a.out"])) == (0, "hello 42\n", "")


def test_failed_compilation_links_nothing():
    Path("bad.c").write_text("#error")
    assert execute([CC, PROGRAMS / "hello.c", "bad.c"]).returncode == 1
    assert os.listdir() == ["bad.c"]


def test_board(monkeypatch):
    Path("board.ld").write_text((ROOT / "ldscripts/boards/lm3s6965evb.ld").read_text())
    monkeypatch.setenv("SEMIHOST_MAP", "board.ld")
    check([CC, "-MD", "-c", PROGRAMS / "hello.c", "-o", "hello.o"])
    assert "board.ld" in Path("hello.d").read_text()
    check([CC, "hello.o"])
    assert "lm3s6965evb" in check([RUNNER, "--print-command", "a.out.elf"])
    assert outcome(execute(["./a.out"])) == (0, "hello 42\n", "")


@pytest.mark.parametrize("kind", ["runnable", "plain"])
@pytest.mark.parametrize("system", ["cmake", "meson"])
def test_project(prefix, monkeypatch, system, kind):
    monkeypatch.delenv("SEMIHOST_COMPILER")
    share, project = prefix / "share/semihost", ROOT / "examples/project"
    if system == "cmake":
        file = share / "cmake" / ("runnable.cmake" if kind == "runnable" else "toolchain.cmake")
        check(["cmake", project, "-B", "out", "--toolchain", file, "-DSEMIHOST_COMPILER=clang"])
        check(["cmake", "--build", "out"])
        assert "100% tests passed" in check(["ctest", "--test-dir", "out"])
    else:
        words = ["cortex-m3", "compiler=clang"] + ["runnable"] * (kind == "runnable")
        Path("cross.ini").write_text(check([share / "meson/cross-file", *words]))
        check(["meson", "setup", "out", project, "--cross-file", "cross.ini"])
        assert re.search(r"Ok: +2", check(["meson", "test", "-C", "out"]))
    built = [path.read_bytes() for path in Path("out").iterdir() if path.is_file()]
    start = b"#!/bin/sh" if kind == "runnable" else b"\x7fELF"
    assert any(content.startswith(start) and b"clang version" in content for content in built)
