"""-fsanitize=undefined says what GCC's own run-time says, and the other checks get a chain."""
import os
import re

import pytest

from support import FAMILIES, LIBCS, PROGRAMS, build, build_text, check, execute, outcome, run

SANITIZE = "-fsanitize=undefined"
STOP = "-fno-sanitize-recover=all"


def native(*flags):
    check(["cc", "-O1", "-w", PROGRAMS / "undefined.c", SANITIZE, *flags, "-o", "native"])


def first_lines(done):
    """The native one adds notes, and ours the chain of calls."""
    status, output, errors = outcome(done)
    return status, output, re.findall(r".*:\d+:\d+: runtime error.*", errors)


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", FAMILIES + ["m0"])
def test_it_goes_on_and_reports_each_place_once(target, libc):
    native()
    expected = first_lines(execute(["./native"]))
    assert len(expected[2]) == 16
    assert first_lines(run(build(target, "undefined.c", "-w", SANITIZE, *LIBCS[libc]))) == expected


@pytest.mark.parametrize("way", ["first", "divide", "divide_least", "read_null", "unreachable"])
@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_it_stops_when_told_to(built, target, way):
    native(STOP)
    done = run(built(target, "undefined.c", "-w", SANITIZE, STOP), way)
    assert first_lines(done) == first_lines(execute(["./native", way]))
    chain = done.stderr.decode().split("semihost-run: stopped at undefined behaviour\n")[1]
    assert done.returncode == 1 and re.fullmatch(r"(  #\d (commit|main) at \S+\n)+", chain)


def test_it_stops_by_the_environment(built):
    variables = {**os.environ, "UBSAN_OPTIONS": "print_stacktrace=1:halt_on_error=1"}
    status, output, errors = first_lines(
        run(built("m3", "undefined.c", "-w", SANITIZE), env=variables)
    )
    assert (status, output, len(errors)) == (1, "before\n", 1)


def test_pointers_and_floats():
    source = """
        #include <stdint.h>
        static int words[4];
        static char *volatile base = (char *)words + 1;
        volatile float large = 1e20;
        volatile int sink;
        int main(void) {
            sink = *(int *)base;
            base += (uintptr_t)-(2 * (intptr_t)base) * sink + ((uintptr_t)1 << 31) * !sink;
            sink = large;
        }"""
    errors = run(
        build_text("m3", source, SANITIZE, "-fsanitize=float-cast-overflow")
    ).stderr.decode()
    assert re.search(r"load of misaligned address 0x\w{7}[159d] for type 'int', .* 4 byte", errors)
    assert "pointer index expression with base 0x" in errors
    assert "a value is outside the range of representable values of type 'int'" in errors


def test_cxx():
    program = build("m3", "library.cc", SANITIZE, STOP, driver="g++")
    assert outcome(run(program)) == outcome(run(build("m3", "library.cc", driver="g++")))


@pytest.mark.parametrize(
    "flag, words",
    [("-fstack-protector-all", "stack smashing"), ("-D_FORTIFY_SOURCE=2", "buffer overflow")],
)
@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_other_checks_get_the_chain(target, flag, words):
    source = """
        #include <string.h>
        volatile size_t size = 9;
        __attribute__((noipa)) void use(char *text) {}
        __attribute__((noipa)) void fill(void) {
            char text[8];
            memset(text, 'x', size);
            use(text);
        }
        int main(void) { fill(); return 0; }"""
    status, _, errors = outcome(run(build_text(target, source, "-O2", flag)))
    assert status == 134 and re.search(rf"(?s){words}.*aborted\n.* fill at .* main at ", errors)
