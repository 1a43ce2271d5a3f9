"""How semihost-cc reads a command line, and what a compiler cache and clang's tools make of it."""
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import pytest

from support import ARM, BUILD, PROGRAMS, ROOT, check, execute, outcome

CC = BUILD / "bin/semihost-cc"
HELLO = (0, "hello 42\n", "")
MAP = ROOT / "ldscripts/boards/lm3s6965evb.ld"


def test_response_files():
    Path("it's a.c").write_text("#include <stdio.h>\nint main(void) { puts(TEXT); }")
    Path("outer").write_text("\t@inner\r\n'-DTEXT=\"a  b\"' \"it's a.c\"")
    Path("inner").write_text("-o my\\ program")
    check([CC, "@outer"])
    assert outcome(execute(["./my program"])) == (0, "a  b\n", "")

    Path("shared").write_text(f"-shared {PROGRAMS}/hello.c -o libhello.so")
    check([CC, "@shared"])
    assert Path("libhello.so").read_bytes().startswith(b"!<arch>")

    Path("loop").write_text("@loop")
    assert outcome(execute([CC, "@loop"])) == (
        1,
        "",
        "semihost: the response file loop names itself\n",
    )


def test_response_file_that_is_too_long_for_a_command_line():
    Path("empty.c").touch()
    check([CC, "-c", "empty.c", "-o", 'a "b".o'])
    name = "./" * 1000 + "'a \"b\".o'\n"
    Path("words").write_text(name * 1500)
    Path("temporary").mkdir()
    check(["env", "TMPDIR=temporary", CC, PROGRAMS / "hello.c", "@words"])
    assert outcome(execute(["./a.out"])) == HELLO and not os.listdir("temporary")


def test_value_of_an_option_is_not_taken_for_an_option():
    check([CC, "-I", "-c", "-shared", PROGRAMS / "hello.c", "-o", "-E"])
    assert Path("-E").read_bytes().startswith(b"!<arch>")


@pytest.mark.parametrize(
    "word, message",
    [
        ("--semihost-leen", "unknown option"),
        ("--semihost=cortex-m3", "unknown option"),
        ("--semihost=$(date),,", "not the name of a CPU"),
        ("--semihost=cortex-m9,,", "cortex-m9"),
        ("--semihost=cortex-m3,,none-", "none-gcc not found"),
        ("--semihost-compiler=none", "SEMIHOST_COMPILER names 'none'"),
    ],
)
def test_bad_setting(word, message):
    done = execute([CC, word, "-c", PROGRAMS / "hello.c"])
    assert done.returncode == 1 and message in done.stderr.decode()


def test_driver_and_build_agree_on_the_names_of_cpus():
    names = "cortex-m0 cortex-m7-hard rv32e rv32imafc rv32imac_zifencei rv64gc rv64imafd"
    for cpu in names.split():
        script = '. "$0"; describe_cpu "$1" && echo $flags'
        flags = check(["sh", "-c", script, ROOT / "specs/cpu.sh", cpu]).split()
        assert check([BUILD / "share/semihost/compiler", cpu]).splitlines()[1:-2] == flags


def test_interrupted_link_leaves_nothing():
    Path("temporary").mkdir()
    os.mkfifo("never.c")
    command = ["env", "TMPDIR=temporary", CC, "-shared", "never.c", "-o", "libnever.so"]
    with subprocess.Popen(command, start_new_session=True) as driver:
        with open("never.c", "w"):  # This returns once the compiler is reading.
            os.killpg(driver.pid, signal.SIGINT)
            assert driver.wait(60) == -signal.SIGINT
    assert not list(Path("temporary").glob("semihost*")) and not Path("libnever.so").exists()


@pytest.mark.parametrize("mode", ["CCACHE_DIRECT", "CCACHE_NODIRECT", "CCACHE_DEPEND"])
def test_cache_gives_no_object_of_other_settings(tmp_path, mode):
    Path("a.c").write_text(
        """#include <stdio.h>
        int size = sizeof(struct _reent);
        #ifdef __semihost_lean__
        int lean;
        #endif"""
    )
    Path("other.ld").write_text(MAP.read_text())
    for name in "a.c", "other.ld":
        os.utime(name, (time.time() - 60,) * 2)
    cache = ["env", f"CCACHE_DIR={tmp_path}/cache", f"{mode}=1", "ccache"]

    def compile(setting, *launcher):
        check(["env", setting, *launcher, CC, "-MD", "-c", "a.c", "-o", "a.o"])
        return Path("a.o").read_bytes(), re.findall(r"\w+\.ld", Path("a.d").read_text())

    settings = ["CPU=cortex-m4", "CPU=cortex-m0", "NANO=1", "LEAN=1", "COMPILER=clang"]
    settings += ["CPU=rv32imac", f"MAP={MAP}", "MAP=other.ld"]
    for setting in 2 * settings:
        assert compile(f"SEMIHOST_{setting}", *cache) == compile(f"SEMIHOST_{setting}"), setting
    if mode != "CCACHE_DEPEND":
        assert f"preprocessed_cache_hit\t{len(settings)}\n" in check([*cache, "--print-stats"])


def test_cache_warns_of_a_source_that_it_does_not_preprocess(tmp_path):
    Path("a.s").write_text("nop\n")
    cache = ["env", f"CCACHE_DIR={tmp_path}/cache", "ccache", CC, "-c", "a.s"]
    for cpu in "cortex-m3", "cortex-m0":
        done = execute(["env", f"SEMIHOST_CPU={cpu}", *cache])
        assert done.returncode == 0 and b"a.s is for cortex-m3" in done.stderr
    assert outcome(execute([*cache, "-mcpu=cortex-m3"])) == (0, "", "")


def test_map_is_a_dependency_of_an_object_with_no_name_given():
    check(["env", f"SEMIHOST_MAP={MAP}", CC, "-MD", "-c", PROGRAMS / "hello.c"])
    assert MAP.name in Path("hello.d").read_text()


def test_preprocessed_text_is_as_it_was():
    Path("a.ld").write_text("ORIGIN = START")
    assert check([CC, "-E", "-P", "-DSTART=4", "-xc", "a.ld"]).strip() == "ORIGIN = 4"
    assert "KEY" not in check([CC, "-E", "-dM", "-xc", "/dev/null"])


SOURCES = {
    "a.c": """#include <dirent.h>
        #include <stdatomic.h>
        #include <stdint.h>
        #include <sys/socket.h>
        #if !defined(CPU_MACRO) || defined(__unix__) != RUNNABLE
        #error
        #endif
        int main(void) { DIR *here = opendir("."); return !here || closedir(here); }""",
    "b.cc": "#include <cstdlib>\n#include <string>\nstd::string name = std::getenv(\"HOME\");",
}


@pytest.mark.parametrize("target", ["m3", "rv32"])
@pytest.mark.parametrize("kind", ["runnable", "plain"])
@pytest.mark.parametrize("system", ["cmake", "meson"])
def test_compile_commands_serve_clangs_tools(prefix, system, kind, target):
    cpu = "cortex-m3" if target == "m3" else "rv32imac"
    macro = "__ARM_ARCH_7M__" if target == "m3" else "__riscv_atomic"
    for name, text in SOURCES.items():
        text = text.replace("CPU_MACRO", macro).replace("RUNNABLE", str(int(kind == "runnable")))
        Path(name).write_text(text + "\n")
    share = prefix / "share/semihost"
    if system == "cmake":
        Path("CMakeLists.txt").write_text(
            """cmake_minimum_required(VERSION 3.19)
            project(both C CXX)
            add_compile_options(-Wall -Werror)
            add_executable(both a.c b.cc)"""
        )
        file = share / "cmake" / ("runnable.cmake" if kind == "runnable" else "toolchain.cmake")
        options = [f"-DSEMIHOST_CPU={cpu}", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON"]
        check(["cmake", "-B", "out", "--toolchain", file, *options])
        check(["cmake", "--build", "out"])
    else:
        Path("meson.build").write_text(
            "project('both', 'c', 'cpp')\nexecutable('both', 'a.c', 'b.cc')"
        )
        words = [cpu, "runnable"] if kind == "runnable" else [cpu]
        Path("cross.ini").write_text(check([share / "meson/cross-file", *words]))
        check(["meson", "setup", "out", "--werror", "--cross-file", "cross.ini"])
        check(["ninja", "-C", "out"])
    for name in SOURCES:
        assert check(["clang-tidy", "-p", "out", "--checks=-*,misc-*", "--quiet", name]) == ""
        log = execute(["clangd", f"--check={name}", "--compile-commands-dir=out"]).stderr.decode()
        assert "All checks completed" in log and not re.search(r"^E.*Line \d", log, re.M), log


def test_cross_file_of_an_earlier_release():
    command = [BUILD / "share/semihost/meson/compile", f"--semihost-map={MAP}"]
    flags = check([BUILD / "share/semihost/compiler", "cortex-m3"]).splitlines()
    check([*command, "--semihost-startup=", *flags, PROGRAMS / "hello.c"])
    assert ".semihost.board.lm3s6965evb" in check([ARM + "readelf", "-SW", "a.out"])
    Path("fork.c").write_text("int fork(void);\nint main(void) { return fork(); }")
    check([*command, *flags, "fork.c"])
    assert execute([*command, *flags, "fork.c", "-o", "sanitycheckc.exe"]).returncode == 1
