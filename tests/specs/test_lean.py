"""semihost-lean.specs: what it keeps, and that it is honest about the rest."""
import re
from pathlib import Path

import pytest

import lean
import parity
from support import (
    BUILD,
    FAMILIES,
    LEAN,
    LIBCS,
    NANO,
    ROOT,
    RUNNER,
    TARGETS,
    build,
    build_text,
    check,
    execute,
    outcome,
    run,
    run_plain,
    symbols,
    triple,
)


def observe(case, target, libc):
    flags = [*parity.words(case, "flags"), "-lm", "-s", LEAN, *LIBCS[libc]]
    program = build(target, parity.CASES[case], *flags)
    return parity.observe(case, [RUNNER, "--as-native", program, *parity.words(case, "args")])


@pytest.mark.parametrize("target, libc", [("m0", "nano"), ("rv64", "full")])
@pytest.mark.parametrize("case", lean.CASES)
def test_parity(case, target, libc):
    assert observe(case, target, parity.setting(case, "libc") or libc) == parity.native(case)


@pytest.mark.parametrize("case", lean.DIFFER)
def test_case_that_is_listed_does_differ(case):
    assert observe(case, "m3", "nano") != parity.native(case)


@pytest.mark.parametrize("case, call", lean.DO_NOT_LINK.items())
def test_case_that_is_listed_does_not_link(case, call):
    done = execute([*TARGETS["m3"].compiler(), LEAN, parity.CASES[case], "-Wl,--gc-sections"])
    assert done.returncode and f"undefined reference to `{call}'" in done.stderr.decode()


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", FAMILIES)
def test_calls(target, libc):
    assert outcome(run_plain(target, build(target, "lean.c", LEAN, *LIBCS[libc])))[:2] == (0, "")


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", ["m0", "rv32"])
def test_every_function_that_it_has_links(target, libc):
    tools = TARGETS[target].tools
    multilib = check([*TARGETS[target].compiler(), "-print-multi-directory"]).strip()
    library = BUILD / "lib/semihost" / triple(tools) / multilib / "libsemihost-lean.a"
    names = set(re.findall(r" W (\S+)", check([tools + "nm", library])))
    public = [name for name in names if not re.match("__wrap_|_*semihost_|SEGGER", name)]
    assert {"_open", "rename", "usleep"} <= set(public)
    program = build(target, "hello.c", LEAN, *LIBCS[libc], *(f"-u{name}" for name in public))
    assert outcome(run(program)) == (0, "hello 42\n", "")


@pytest.mark.parametrize("target", ["m0", "a9", "rv32"])
def test_crash_and_timeout_are_explained(target):
    program = build(target, "crash.c", LEAN, NANO)
    status, output, errors = outcome(run(program, "illegal"))
    assert (status, output) == (132, "before\n") and re.search(r"#\d main at ", errors)
    assert run_plain(target, program, "-append", "illegal").returncode == 132
    status, _, errors = outcome(run("--timeout=2", program, "spin"))
    assert status == 124 and re.search(r"(?s)#0 spin at .*#1 main at ", errors)


def test_standard_streams_seek_where_that_is_safe():
    source = """
        #include <stdio.h>
        int main(void) {
            int first = getchar();
            rewind(stdin);
            printf("%c%c--\\n", first, getchar());
            return fseek(stdout, 2, SEEK_SET) ? 7 : putchar('+') < 0;
        }"""
    program = build_text("m3", source, LEAN, NANO)
    Path("in").write_text("abc")
    script = '"$@" <in >new; echo $?; { echo earlier; "$@" <in; } >shared; echo $?'
    assert check(["sh", "-c", script, "sh", RUNNER, program]) == "0\n7\n"
    assert Path("new").read_text() == "aa+-\n" and Path("shared").read_text() == "earlier\naa--\n"


@pytest.mark.parametrize("check", ['puts("x") < 0', 'puts("x"), fclose(stdout) != 0'])
def test_lost_output_is_an_error(check):
    program = build_text("m3", f"#include <stdio.h>\nint main(void) {{ return {check}; }}", LEAN)
    assert execute(["sh", "-c", '"$@" >/dev/full', "sh", RUNNER, program]).returncode == 1


def test_cxx_streams():
    Path("streams.cc").write_text(
        """#include <fstream>
        #include <iostream>
        int main() {
            std::ofstream("f") << 42 << "\\n";
            std::cout << std::ifstream("f").rdbuf();
        }"""
    )
    program = build("m3", Path("streams.cc").resolve(), LEAN, driver="g++")
    assert outcome(run(program)) == (0, "42\n", "")


def test_coverage():
    assert run(build("m3", "hello.c", LEAN, NANO, "--coverage")).returncode == 0
    assert [path.stat().st_size > 0 for path in Path().glob("*.gcda")] == [True]


@pytest.mark.parametrize("line", ["-lc_nano", "-lc -lrdimon -lnosys"])
def test_link_lines_left_from_rdimon(line):
    program = build("m3", "hello.c", LEAN, *line.split())
    assert outcome(run(program)) == (0, "hello 42\n", "")
    assert not any("careful" in name for name in symbols("m3", program))


@pytest.mark.whole
def test_file_program_fits_the_smallest_parts():
    Path("part.ld").write_text(
        """MEMORY {
            FLASH (rx) : ORIGIN = 0, LENGTH = 16K
            RAM (rw) : ORIGIN = 0x20000000, LENGTH = 4K
        }
        __stack_size = 1K;
        INCLUDE semihost/board.ld"""
    )
    source = ROOT / "bench/workloads/one_file.c"
    program = build("m0", source, LEAN, NANO, "-Os", "-Wl,--gc-sections", "-Tpart.ld")
    assert outcome(run("--board=microbit", program)) == (0, "read 42\n", "")


@pytest.mark.parametrize("host", ["runner", "plain"])
@pytest.mark.parametrize("libc", LIBCS)
def test_shared_input_is_left_after_what_was_read(libc, host):
    source = r"""
        #include <stdio.h>
        int main(void) {
            char line[9];
            fputs(fgets(line, sizeof line, stdin), stdout);
            return ftell(stdin) != 4 || fflush(stdin);
        }"""
    program = build_text("m3", source, LEAN, *LIBCS[libc])
    command = {
        "runner": [RUNNER],
        "plain": TARGETS["m3"].qemu("-serial", "none", "-semihosting", "-kernel"),
    }[host]
    lines = "".join(f"{number}\n" for number in range(1, 2000))
    Path("list").write_text(lines)
    script = '{ read x; "$@" && cat; } <list'
    assert check(["sh", "-c", script, "sh", *command, program]) == lines[2:]


def test_parallel_runs_lose_no_coverage():
    program = build_text("m3", "int main(void) { return 0; }", LEAN, "--coverage")
    check(["sh", "-c", 'for i in $(seq 20); do "$@" & done; wait', "sh", RUNNER, program])
    assert run_plain("m3", program).returncode == 0
    assert "Runs:21" in check([TARGETS["m3"].tools + "gcov", "-t", *Path().glob("*.gcda")])
