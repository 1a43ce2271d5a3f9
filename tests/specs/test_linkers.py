"""lld, and a linker that is told to place no section by itself."""
import re
from pathlib import Path

import pytest

import parity
from support import (
    LIBCS,
    PROGRAMS,
    RUNNER,
    TARGETS,
    build,
    build_text,
    check,
    execute,
    outcome,
    run,
    write_map,
)

HELLO = (0, "hello 42\n", "")
# These need lld 15 or later, which `make deps check` does not install on Debian 12.
RISCV = [pytest.param(name, marks=pytest.mark.whole) for name in ("rv32", "rv64gc")]
SOME = ["m3", "a9", *RISCV]


def with_lld(target):
    """The oldest that is here for Arm, and the newest for RISC-V."""
    found = sorted(Path("/usr/bin").glob("ld.lld-[0-9][0-9]"))
    Path("ld.lld").symlink_to(found[-1 if target.startswith("rv") else 0])
    return "-B.", "-fuse-ld=lld"


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", [*SOME, "m0", "m4f", "m7", "m33", "m55", "arm926", "r5"])
def test_default_boards(target, libc):
    assert outcome(run(build(target, "hello.c", *with_lld(target), *LIBCS[libc]))) == HELLO


@pytest.mark.parametrize("target", ["m3", "m55", "a9", RISCV[0]])
@pytest.mark.parametrize("own", ["int a;", "__thread int a;", "__thread int a = 0, b = 1;"])
def test_stripped(target, own):
    program = build_text(target, own + "int main(void) { return a + 7; }", *with_lld(target))
    check([TARGETS[target].tools + "strip", program])
    assert run(program).returncode == 7


def test_options_are_read_as_the_linker_reads_them():
    lld = with_lld("m3")
    Path("options").write_text("--gc-sections -T semihost/lm3s6965evb.ld")
    assert outcome(run(build("m3", "hello.c", *lld, "-fuse-ld=bfd"))) == HELLO
    assert outcome(run(build("m3", "hello.c", *lld, "-Wl,@options"))) == HELLO


def test_map_of_ones_own():
    program = build("m3", "hello.c", *with_lld("m3"), write_map(0x08000000, 0x20000000))
    assert outcome(run(program)) == HELLO


@pytest.mark.parametrize("target", SOME)
@pytest.mark.parametrize("case", ["thread_local", "memory_layout", "environment", "tmpfile"])
def test_parity(case, target):
    flags = [*with_lld(target), "-Wl,--gc-sections", *parity.words(case, "flags")]
    program = Path(build(target, parity.CASES[case], *flags)).resolve()
    variables = [f"--env={pair}" for pair in parity.words(case, "env")]
    command = [RUNNER, "--as-native", *variables, program, *parity.words(case, "args")]
    assert parity.observe(case, command) == parity.native(case)


@pytest.mark.parametrize("target", SOME)
def test_exceptions_and_a_threads_variables_of_two_alignments(target):
    Path("a.cc").write_text(
        """#include <cstdio>
        #include <vector>
        thread_local char first = 3;
        alignas(32) thread_local long long second;
        int main() {
            try { std::vector<int>().at(1); }
            catch (std::exception &) { std::printf("%d %d\\n", first, (int)second); }
        }"""
    )
    program = build(target, Path("a.cc").resolve(), "-O0", *with_lld(target), driver="g++")
    assert outcome(run(program)) == (0, "3 0\n", "")


@pytest.mark.parametrize("target", SOME)
def test_backtrace_has_no_code_that_was_dropped(target):
    program = build(target, "chain.c", *with_lld(target), "-Wl,--gc-sections")
    calls = re.findall(r"#\d+ (\w+)", run(program, "qsort").stderr.decode())
    assert (calls[0], calls[-1]) == ("compare", "main")


def test_address_sanitizer_is_refused():
    flags = ["--specs=semihost.specs", *with_lld("m3"), "-fsanitize=address"]
    done = execute([*TARGETS["m3"].compiler(), *flags, PROGRAMS / "hello.c"])
    assert done.returncode == 1 and b"needs GNU ld" in done.stderr


@pytest.mark.parametrize("driver", ["gcc", "g++"])
@pytest.mark.parametrize("target", ["m3", "m55", "a9", "rv32", "rv64"])
def test_no_orphan_sections(target, driver):
    program = build(target, "hello.c", "-g3", "-Wl,--orphan-handling=error", driver=driver)
    assert outcome(run(program)) == HELLO


def test_no_orphan_sections_with_lld():
    program = build("m3", "hello.c", *with_lld("m3"), "-Wl,--orphan-handling=error")
    assert outcome(run(program)) == HELLO
