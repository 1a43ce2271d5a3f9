"""What must work on every system, for each CPU in CPUS. It is all built as semihost's own script
`compiler` says, and nothing of QEMU's may reach standard error."""
import json
import os
import re
from functools import lru_cache
from pathlib import Path

import pytest

import parity
from support import ARM, BUILD, PROGRAMS, RISCV, RUNNER, SLOW, check, execute, outcome, run

CPUS = os.environ.get("CPUS", "").split() or ["cortex-m3", "rv32imac"]
pytestmark = pytest.mark.parametrize("cpu", CPUS)


def tools_of(cpu):
    return RISCV if cpu.startswith("rv") else ARM


def build(cpu, source, *flags, kind=""):
    script = ["env", f"SEMIHOST_TOOLS={tools_of(cpu)}", BUILD / "share/semihost/compiler"]
    driver, *words = check([*script, cpu, *kind.split()]).splitlines()
    if str(source).endswith(".cc"):
        driver = tools_of(cpu) + "g++"
    check([driver, *words, "-g", PROGRAMS / source, *flags, "-o", "program.elf"], timeout=SLOW)
    return Path("program.elf").resolve()


@pytest.mark.parametrize(
    "case, kind, level",
    [
        (case, kind, level)
        for case in parity.CASES
        for kind, level in [("", "-O1"), ("nano", "-Os")]
        if not kind or parity.words(case, "libc") != ["full"]
    ],
)
def test_parity(cpu, case, kind, level):
    flags = [level, *parity.words(case, "flags"), "-lm", "-s"]
    program = build(cpu, parity.CASES[case], *flags, kind=kind)
    variables = [f"--env={pair}" for pair in parity.words(case, "env")]
    command = [RUNNER, "--as-native", *variables, program, *parity.words(case, "args")]
    assert parity.observe(case, command) == parity.native(case)


@pytest.mark.parametrize("kind", ["", "lean", "lean nano"])
@pytest.mark.parametrize("level", ["-O0", "-O2", "-Os"])
def test_hello(cpu, kind, level):
    assert outcome(run(build(cpu, "hello.c", level, kind=kind))) == (0, "hello 42\n", "")


@pytest.mark.parametrize("fault, status", [("memset", 139), ("null_call", 139), ("assert", 134)])
def test_backtrace(cpu, fault, status):
    done = run(build(cpu, "chain.c", "-O1"), fault)
    frames = re.findall(r"^  #\d+ (\S+) at", done.stderr.decode(), re.M)
    assert (done.returncode, frames[-4:]) == (status, [f"in_{fault}", "inlined", "outer", "main"])
    assert b"qemu" not in done.stderr


@pytest.mark.parametrize("way", ["crash", "assert"])
def test_debug(cpu, way):
    commands = b"continue\nprint value\nrun\ncontinue\nprint twice(value)\nsemihost threads\n"
    program = build(cpu, "debugged.c", "-O0")
    text = run("--debug", program, way, stdin=commands, start_new_session=True).stdout.decode()
    assert re.search(r"(?s)\$1 = 77.*\$2 = 154.*thread 1", text), text


def test_stack_overflow(cpu):
    Path("deep.c").write_text("int f(int n) { return f(n + 1) + 1; } int main() { return f(0); }")
    done = run(build(cpu, Path("deep.c").resolve()))
    assert done.returncode == 139 and b"stack overflow" in done.stderr


@pytest.mark.parametrize(
    "kind, flags", [("", ["-O2"]), ("", ["-Os"]), ("nano", ["-DNO_EXCEPTIONS"])]
)
def test_cxx(cpu, kind, flags):
    done = run(build(cpu, "library.cc", *flags, kind=kind), stdin=b"1")
    assert outcome(done) == (0, "line 7\nmore\n11\ndestroyed 41\n", "" if kind else "caught\n")


def test_filesystem(cpu):
    """Either it is right, or it does not link and the build has said so."""
    if int(check([tools_of(cpu) + "gcc", "-dumpversion"]).split(".")[0]) < 9:
        with pytest.raises(AssertionError, match="undefined reference to .std::filesystem"):
            build(cpu, "filesystem.cc", "-std=c++17")
        assert "there is no std::filesystem" in (BUILD / "obj/notes-arm").read_text()
        return
    check(["c++", "-std=c++17", PROGRAMS / "filesystem.cc", "-o", "native"])
    assert outcome(run(build(cpu, "filesystem.cc", "-std=c++17"))) == (0, check(["./native"]), "")
    program = build(cpu, "no_listing.cc", "-std=c++17", "-Wl,--gc-sections", kind="lean")
    Path("full/of").mkdir(parents=True)
    assert outcome(run(program)) == (0, "", "")


@pytest.mark.parametrize("kind", ["", "nano"])
def test_address_sanitizer(cpu, kind):
    program = build(cpu, "memory_errors.c", "-O1", "-fsanitize=address", kind=kind)
    assert outcome(run(program, "none", stdin=b"0" * 100)) == (0, "started", "")
    for word, error in ("after", "heap"), ("local", "stack"), ("data", "global"):
        status, _, report = outcome(run(program, word, stdin=b"0" * 100))
        assert status == 1 and f"AddressSanitizer: {error}-buffer-overflow" in report


def has_plugins():
    reason = execute(["qemu-system-arm", "-M", "none", "-plugin", "./absent.so"]).stderr
    return b"Could not load plugin ./absent.so" in reason


def test_measuring(cpu):
    Path("timed.c").write_text(
        """#include <stdio.h>
        #include <stdlib.h>
        #include <time.h>
        int main(void) {
            void *volatile block = malloc(100000);
            clock_t start = clock();
            for (volatile int i = 0; i < 3000000; i++) {}
            printf("%ld", (long)(clock() - start));
            free(block);
        }"""
    )
    program = build(cpu, Path("timed.c").resolve())
    words = ["--deterministic", "--stats=stats.json", program]
    if not has_plugins():
        done = run(*words)
        assert done.returncode == 125 and re.fullmatch(rb".*plugin.*\n", done.stderr)
        return
    first, figures = outcome(run(*words)), json.loads(Path("stats.json").read_text())
    assert (first[0], first[2]) == (0, "") and int(first[1]) > 0
    assert outcome(run(*words)) == first
    assert figures["instructions"] > 3000000 * 4
    assert 100000 <= figures["heap_peak"] < 300000 and 0 < figures["stack_peak"] < 10000


def test_core_has_only_what_was_asked_for(cpu):
    """Each QEMU has its own names for these, and its own defaults."""
    Path("one.c").write_text("int main(void) { __asm__ volatile(CODE); }")
    cases = [(".inst.w 0xfa80f040", "", 125)]  # uadd8
    if cpu.startswith("rv"):
        base = "rv32imac" if cpu == "rv32imac" else "rv64imafdc"
        andn, sha256sig0 = ".insn r 0x33, 7, 0x20, t0, t0, t0", ".insn i 0x13, 1, t0, t0, 0x102"
        cases = [(andn, base, 132), (andn, base + "_zbb", 0), (sha256sig0, base + "_zknh", 0)]
    for code, march, status in cases:
        flags = [f'-DCODE="{code}"', *([f"-march={march}"] if march else [])]
        done = run(build(cpu, Path("one.c").resolve(), *flags))
        assert done.returncode == status and b"qemu" not in done.stderr, done.stderr


@lru_cache(maxsize=None)
def has_timer(cpu):
    """RISC-V's empty machine has none."""
    command = check([RUNNER, "--print-command", build(cpu, "hello.c")])
    return not (cpu.startswith("rv") and " -M none " in command)


@pytest.mark.parametrize("case", parity.THREAD_CASES)
def test_threads(cpu, case):
    if not has_timer(cpu):
        done = run(build(cpu, parity.SOURCES["create_join"], "-pthread"))
        assert done.returncode == 125 and b"threads need a tick" in done.stderr
        return
    flags = ["-std=gnu++17", "-Wno-psabi"] if parity.SOURCES[case].suffix == ".cc" else []
    program = build(cpu, parity.SOURCES[case], "-O1", "-pthread", *flags, "-lm", "-s")
    assert parity.observe(case, [RUNNER, "--as-native", program]) == parity.native(case)


@pytest.mark.parametrize("case", parity.FORK_CASES)
def test_fork(cpu, case):
    if "pthread_create" in parity.SOURCES[case].read_text() and not has_timer(cpu):
        case = "fork_copied_memory"
    source = parity.SOURCES[case]
    parity.compare(case, build(cpu, source, "-O1", "-pthread", "-D_DEFAULT_SOURCE", "-s"))
