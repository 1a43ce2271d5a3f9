"""A run that fails shows its chain of calls."""
import os
import re
import shlex
import shutil
from pathlib import Path

import pytest

import parity
from support import (
    ARM,
    BUILD,
    EXAMPLES,
    FAMILIES,
    NANO,
    PROGRAMS,
    ROOT,
    TARGETS,
    build,
    build_text,
    check,
    execute,
    has_ended,
    line_of,
    outcome,
    run,
)

SIGNAL = "(a signal handler was called)"
# The status, and what comes before the three frames that all have.
CHAINS = {
    "memset": (139, ["memset", "in_memset"]),
    "memcpy": (139, ["memcpy", "in_memcpy"]),
    "qsort": (139, ["compare", "qsort", "in_qsort"]),
    "null_call": (139, ["in_null_call"]),
    "abort": (134, ["abort", "in_abort"]),
    "assert": (134, ["abort", "__assert_func", "in_assert"]),
    "spin": (124, ["in_spin"]),
    "signal_handler": (134, ["abort", "give_up", SIGNAL, "in_signal_handler"]),
    "abort_after_recovery": (134, ["abort", "in_abort_after_recovery"]),
}
OUTER = ["inlined", "outer", "main"]


def on_board(target):
    return ["--gdb-server", "| " + shlex.join(TARGETS[target].qemu("-S", "-gdb", "stdio"))]


def chain_of(done):
    """The functions and remarks. The line of each of the program's own frames is checked too."""
    names, source = [], (PROGRAMS / "chain.c").read_text()
    for line in re.findall(r"^  +(.+)", done.stderr.decode(), re.M):
        frame = re.fullmatch(r"#\d+ (.+) at (\S{,30})", line)
        names.append(frame[1] if frame else line)
        if frame and f"/* {frame[1]}-line" in source and "program.c" not in frame[2]:
            assert frame[2] == f"programs/chain.c:{line_of('chain.c', f'/* {frame[1]}-line')}"
    return names


def expect(built, target, way, *options, flags=()):
    status, chain = CHAINS[way]
    timeout = ["--timeout=2"] if way == "spin" else []
    done = run(*options, *timeout, built(target, "chain.c", "-O2", *flags), way)
    assert (done.returncode, chain_of(done)) == (status, chain + OUTER), done.stderr.decode()
    assert b"/../" not in done.stderr


@pytest.mark.parametrize("way", CHAINS)
@pytest.mark.parametrize("target", FAMILIES)
def test_whole_chain(built, target, way):
    expect(built, target, way)


@pytest.mark.parametrize("way", ["qsort", "assert"])
@pytest.mark.parametrize("target", ["m0", "m4f", "m33", "m55", "arm926", "arm926-thumb", "r5"])
def test_on_other_cores(built, target, way):
    expect(built, target, way)


@pytest.mark.parametrize("flag", ["-O0", "-Os", "-flto", NANO])
@pytest.mark.parametrize("way", ["qsort", "assert"])
def test_with_other_flags(built, flag, way):
    expect(built, "m3", way, flags=[flag])


@pytest.mark.parametrize("way", ["qsort", "assert", "spin", "signal_handler"])
@pytest.mark.parametrize("target", FAMILIES)
def test_under_a_gdb_server(built, target, way):
    expect(built, target, way, *on_board(target))


@pytest.mark.parametrize("served", [False, True])
@pytest.mark.parametrize("target", FAMILIES + ["m0", "m33"])
def test_overflow_is_folded(built, target, served):
    done = run(*on_board(target) * served, built(target, "chain.c", "-O2"), "overflow")
    chain = chain_of(done)
    assert done.returncode == 139 and len(chain) < 12 and chain[-4:] == ["in_overflow", *OUTER]
    assert re.search(r"p.ng p.ng \(those 2 calls \d+,\d+ times more\)", " ".join(chain))


@pytest.mark.parametrize(
    "target, options", [("m3", []), ("rv64", []), ("arm926", ["--board=versatilepb"])]
)
def test_through_an_interrupt(built, target, options):
    chain = chain_of(run(*options, built(target, "chain.c", "-O2"), "interrupt"))
    assert chain[:2] == ["abort", "in_abort"] and chain[4:] == ["in_interrupt", *OUTER]
    assert chain[3].endswith("handler was called)")


def test_report_in_the_readme():
    shutil.copy(EXAMPLES / "crash.c", ".")
    check([BUILD / "bin/semihost-cc", "-g", "-O2", "crash.c", "-o", "crash"])
    frames = r"#[1-9].*"  # The line in newlib depends on its version.
    shown = re.findall(frames, (ROOT / "README.md").read_text())
    assert len(shown) == 3 and re.findall(frames, execute(["./crash"]).stderr.decode()) == shown


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_uncaught_exception(target):
    Path("throw.cc").write_text(
        """#include <stdexcept>
        struct Parser { __attribute__((noipa)) void parse(int) { throw std::range_error("no"); } };
        int main() { Parser().parse(1); return 2; }"""
    )
    done = run(build(target, Path("throw.cc").resolve(), "-O2", driver="g++"))
    assert done.returncode == 134
    assert re.search(
        r"__cxa_throw.*\n.*Parser::parse.* at throw.cc:2\n.* main", done.stderr.decode()
    )


def test_code_that_the_linker_has_dropped_does_not_mislead():
    """Its debug information still claims address 0, where the real code begins."""
    lines = "".join(f"*place = {number};\n" for number in range(1000))
    Path("unused.c").write_text(f"void unused(volatile int *place) {{ {lines} }}")
    flags = ["-O2", "unused.c", "-ffunction-sections", "-Wl,--gc-sections"]
    assert chain_of(run(build("m3", "chain.c", *flags), "qsort")) == CHAINS["qsort"][1] + OUTER


def test_main_is_kept_when_the_report_reuses_its_stack():
    """Under start-up code that calls main at once, main's frame is at the very top."""
    source = """
        #include <semihost.h>
        extern char __stack[];
        __attribute__((noipa)) void inner(void) { __builtin_trap(); }
        __attribute__((noipa)) void deep(void) { volatile char room[999]; inner(); room[0] = 1; }
        __attribute__((noipa)) void first(void) { deep(); deep(); }
        __attribute__((noipa)) int main(void) { first(); return 0; }
        void Reset_Handler(void) { main(); for (;;) {} }"""
    assert chain_of(run(build_text("m3", source))) == ["inner", "deep", "first", "main"]


@pytest.mark.parametrize("options", [[], on_board("m3")])
@pytest.mark.parametrize("status", [1, 134, 139])
def test_status_alone_gets_no_report(built, status, options):
    assert outcome(run(*options, built("m3", "chain.c", "-O2"), status)) == (status, "", "")


@pytest.mark.parametrize("options", [[], on_board("m3")])
def test_only_a_signal_that_dumps_core_gets_one(options):
    source = """
        #include <signal.h>
        int main(int argc, char **argv) { return raise(argc > 1 ? SIGSEGV : SIGTERM) + 1; }"""
    program = build_text("m3", source)
    assert outcome(run(*options, program)) == (143, "", "")
    done = run(*options, program, "segv")
    assert (done.returncode, chain_of(done)) == (139, ["raise", "main"])
    assert done.stderr.startswith(b"semihost-run: ended by signal 11\n")


@pytest.mark.parametrize("target", FAMILIES)
def test_program_that_reads_its_own_code_runs_on(target):
    source = """
        #include <stdlib.h>
        extern char _start[], __etext[];
        int main(int argc, char **argv) {
            for (volatile char *byte = (char *)main; byte < __etext; byte++)
                (void)*byte;
            if (argc > 1)
                abort();
            return 7;
        }"""
    assert outcome(run(build_text(target, source))) == (7, "", "")


@pytest.mark.parametrize(
    "flag, words", [("-g0", "for files and lines, build with -g"), ("-s", "do not strip")]
)
def test_without_debug_information(flag, words):
    status, _, errors = outcome(run(build("m3", "chain.c", flag), "qsort"))
    assert status == 139 and errors.startswith("semihost: invalid memory") and words in errors


def add_tool(name, script):
    Path("tools", name).write_text(f"#!/bin/sh\nPATH={os.environ['PATH']}\n{script}\n")
    Path("tools", name).chmod(0o755)


def only_tools(gdb=None):
    """An environment with QEMU and addr2line, and that script for GDB."""
    Path("tools").mkdir()
    for name in "qemu-system-arm", "qemu-system-riscv32", ARM + "addr2line":
        Path("tools", Path(name).name).symlink_to(shutil.which(name))
    if gdb:
        add_tool("gdb-multiarch", gdb)
    return {"PATH": str(Path("tools").resolve()), "XDG_CACHE_HOME": os.getcwd()}


def test_without_gdb(built):
    status, _, errors = outcome(run(built("m3", "chain.c", "-O2"), "qsort", env=only_tools()))
    assert status == 139 and "crashed in compare at" in errors and "install GDB" in errors


NO_PYTHON = "echo Python scripting is not supported in this copy of GDB. >&2; exit 1"
REAL_GDB = 'exec gdb-multiarch "$@"'


@pytest.mark.parametrize(
    "target, without, chosen",
    [
        ("m3", "arm-none-eabi-gdb", "arm-none-eabi-gdb-py3"),
        ("m3", "gdb-multiarch", "arm-none-eabi-gdb-py"),
        ("m3", "arm-none-eabi-gdb-py3", "arm-none-eabi-gdb"),
        ("rv32", "riscv-none-elf-gdb", "riscv-none-elf-gdb-py3"),
        ("rv32", "riscv64-unknown-elf-gdb", "riscv32-unknown-elf-gdb"),
    ],
)
def test_gdb_without_python_is_passed_over(built, target, without, chosen):
    tools = only_tools()
    add_tool(without, NO_PYTHON)
    add_tool(chosen, REAL_GDB)
    for options in [], on_board(target):
        done = run(*options, built(target, "chain.c", "-O2"), "abort", env=tools)
        assert chain_of(done) == CHAINS["abort"][1] + OUTER


@pytest.mark.parametrize("options, status", [([], 134), (on_board("m3"), 125)])
def test_the_only_gdb_has_no_python(built, options, status):
    done = run(*options, built("m3", "chain.c", "-O2"), "abort", env=only_tools(NO_PYTHON))
    assert done.returncode == status
    assert re.search(rb"SEMIHOST_GDB.*gdb-multiarch cannot run Python.*not supported", done.stderr)


@pytest.mark.parametrize("options, status", [([], 134), (on_board("m3"), 125)])
def test_gdb_that_is_named(built, options, status):
    words, tools = [*options, built("m3", "chain.c", "-O2"), "abort"], only_tools(NO_PYTHON)
    add_tool("my gdb", REAL_GDB)
    for name in "my gdb", "tools/my gdb":
        done = run(*words, env={**tools, "SEMIHOST_GDB": name})
        assert chain_of(done) == CHAINS["abort"][1] + OUTER
    done = run(*words, env={**os.environ, "SEMIHOST_GDB": "nonesuch"})
    assert done.returncode == status and b"SEMIHOST_GDB names nonesuch, which" in done.stderr


@pytest.mark.parametrize("gdb", ["kill -KILL $$", "echo junk >&9; echo $$ >pid; exec sleep 1000"])
def test_gdb_that_fails_or_hangs_changes_nothing(built, gdb):
    done = run("--timeout=5", built("m3", "chain.c", "-O2"), "abort", env=only_tools(gdb))
    lines = "semihost-run: aborted\nsemihost-run: GDB has not found the chain of calls\n"
    assert outcome(done) == (134, "", lines)
    assert not Path("pid").exists() or has_ended(int(Path("pid").read_text()))


def test_run_that_passes_starts_no_gdb():
    """Not even if it has recovered from a fault."""
    program = build("m3", "../parity/caught_faults.c")
    tools = only_tools("touch started")
    add_tool("arm-none-eabi-gdb", "touch started")
    status = run(program, env=tools).returncode
    assert status == parity.native("caught_faults")["status"] < 124
    assert not Path("started").exists()


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_stack_full_of_rubbish(target):
    source = """
        #include <stdint.h>
        #include <stdlib.h>
        __attribute__((noipa)) void spoil(void) {
            volatile uintptr_t *words = __builtin_frame_address(0);
            for (int i = 0; i < 64; i++)
                words[i] = (uintptr_t)spoil + 2 * i;
            abort();
        }
        int main(void) { spoil(); return 0; }"""
    done = run(build_text(target, source))
    assert (done.returncode, chain_of(done)[:2]) == (134, ["abort", "spoil"])
    assert len(done.stderr.splitlines()) < 60


@pytest.mark.parametrize("ending", ["sink = 1", "abort()"])
@pytest.mark.parametrize("target", FAMILIES)
def test_task_has_no_false_caller(target, ending):
    """As an RTOS starts it. The function that lies before the exit function may end in a call."""
    start = "la ra, task_exit; j task" if "rv" in target else "ldr lr, =task_exit; b task; .ltorg"
    program = build_text(
        target,
        f"""#include <stdlib.h>
        volatile int sink;
        void unrelated(void) {{ {ending}; }}
        void task_exit(void) {{ for (;;) {{}} }}
        __attribute__((noipa, noreturn)) void give_up(void) {{ abort(); }}
        void task(void) {{ give_up(); }}
        __attribute__((naked)) void start(void) {{ __asm__("{start}"); }}
        int main(void) {{ start(); }}""",
        "-fno-toplevel-reorder",
    )
    assert chain_of(run(program)) == ["abort", "give_up", "task"]
