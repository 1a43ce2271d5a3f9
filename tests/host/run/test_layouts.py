"""Firmware as it is really laid out: behind a bootloader, restarting itself, or non-secure."""
import re
import shlex
from pathlib import Path

import pytest

from support import (
    ARM,
    EXAMPLES,
    NANO,
    RUNNER,
    build,
    build_text,
    check,
    execute,
    outcome,
    run,
    symbols,
    write_map,
)
from test_gdb_server import HELLO, piped


def lives(count):
    return "".join(f"life {number}\nstill {number}\n" for number in range(1, count + 1))


@pytest.mark.parametrize(
    "target, flash, ram, options",
    [
        ("m3", 0x08004000, 0x20000000, []),
        ("m3", 0x08020200, 0x20000000, ["--board=netduino2"]),
        ("m0", 0x00008000, 0x20000000, []),
        ("m33", 0x10008000, 0x38000000, []),
        ("m55", 0x00010000, 0x20000000, []),
    ],
)
def test_behind_a_bootloader(target, flash, ram, options):
    layout = write_map(flash, ram)
    assert outcome(run(*options, "--allow-reset", build(target, "lives.c", layout), "2")) == (
        0,
        lives(2),
        "",
    )
    program = build(target, "crash.c", layout)
    assert run(*options, program, "abort").returncode == 134
    command = shlex.split(check([RUNNER, *options, "--print-command", program, "abort"]))
    assert outcome(execute(command))[:2] == (134, "before\n")


def test_variable_that_looks_like_the_vectors():
    """RAM lies below the flash, so its first variable comes before the real table."""
    text = """#include <stdio.h>
        int main(void);
        struct { unsigned size; int (*function)(void); } first = {64, main};
        int main(void) { printf("%u", first.size); }"""
    program = build_text("m3", text, write_map(0x21000000, 0x20000000))
    assert symbols("m3", program)["first"] % 128 == 0
    assert outcome(run("--board=mps2-an385", program)) == (0, "64", "")


def test_vendor_start_up_behind_a_bootloader():
    script = (EXAMPLES / "firmware/stm32f405.ld").read_text()
    Path("app.ld").write_text(script.replace("0x08000000, LENGTH = 1M", "0x08004000, LENGTH = 99K"))
    files = ["-nostartfiles", "-Tapp.ld", EXAMPLES / "firmware/startup.c", "-Wl,--wrap=main"]
    assert outcome(run(build("m3", "hello.c", *files))) == HELLO


def test_bootloader_of_the_users_runs_first():
    source = """
        #include <stdio.h>
        int main(void) {
            puts("boot");
            return (*(int (**)(void))0x08010004)();
        }"""
    boot = build_text("m3", source, NANO, write_map(0x08000000, 0x20000000))
    check([ARM + "objcopy", "-Obinary", boot, "boot.bin"])
    program = build("m3", "hello.c", write_map(0x08010000, 0x20000000))
    done = run(
        "--qemu-option=-device", "--qemu-option=loader,file=boot.bin,addr=0x8000000", program
    )
    assert outcome(done) == (0, "boot\nhello 42\n", ""), done.stderr


@pytest.mark.parametrize("on_board", [False, True])
@pytest.mark.parametrize("target", ["m0", "m3", "rv32", "rv64"])
def test_reset(built, target, on_board):
    if on_board and target.startswith("rv"):  # That board's boot ROM needs to be told where to go.
        server = piped(target) + " -device loader,cpu-num=0,addr=0x80000000"
    else:
        server = piped(target) if on_board else ""
    words = [f"--gdb-server={server}", built(target, "lives.c"), "3"]
    assert outcome(run("--allow-reset", *words)) == (0, lives(3), "")
    assert Path("log").read_text() == "up\n" * 3
    status, output, errors = outcome(run(*words))
    assert (status, output) == (125, lives(1)) and "reset the machine instead" in errors


@pytest.mark.parametrize("target", ["m3", "rv32", "rv64"])
def test_no_process_keeps_the_files_of_an_earlier_life(built, target, monkeypatch):
    monkeypatch.setenv("SEMIHOST_ALLOW_RESET", "1")
    # No pipeline: each of its processes would have the files too, and be seen only sometimes.
    show = "ls -l /proc/*/fd >../listing 2>/dev/null; true"
    counts = []
    for number in "1", "5":
        assert outcome(run(built(target, "lives.c"), number, show)) == (0, lives(int(number)), "")
        counts.append(Path("listing").read_text().count(f"{Path.cwd()}/log\n"))
    assert counts[0] == counts[1] > 40


@pytest.mark.parametrize(
    "target, way, status, words",
    [
        ("m3", "reset", 124, "timed out"),
        ("m3", "write_null", 139, "crashed in write_null"),
        ("rv32", "power_off", 125, "powered the machine off"),
    ],
)
def test_other_endings_still_fail_where_resets_are_allowed(built, target, way, status, words):
    done = run("--allow-reset", "--timeout=3", built(target, "crash.c"), way)
    assert done.returncode == status and words in done.stderr.decode()


ON_PROCESS_STACK = '__asm__("mov r0, sp; msr psp, r0; movs r0, #2; msr control, r0; isb" ::: "r0");'


@pytest.mark.parametrize(
    "secure_cpu, statement, status, cause",
    [
        ("cortex-m33", "*(volatile int *)0x10000000 = 1;", 139, "access to secure memory"),
        (
            "cortex-m33",
            ON_PROCESS_STACK + "*(volatile int *)0x10000000 = 1;",
            139,
            "access to secure",
        ),
        ("cortex-m33", '__asm__("udf #0");', 132, "illegal instruction"),
        ("cortex-m33", '__asm__("bkpt #1");', 132, "breakpoint"),
        ("cortex-m33", "((void (*)(void))0x10000101)(); for (;;);", 139, "bad jump to secure code"),
        ("cortex-m23", "*(volatile int *)0x10000000 = 1;", 139, "access to secure memory"),
    ],
)
@pytest.mark.whole
def test_fault_in_a_non_secure_image(secure_cpu, statement, status, cause):
    source = f"int main(void) {{ {statement} }} void after(void) {{}}"
    other = build_text("m33", source, write_map(0x00200000, 0x28200000)).rename("other.elf")
    flags = [f"-mcpu={secure_cpu}", write_map(0x10000000, 0x38000000)]
    secure = build("m3", "secure.c", *flags)
    done = run("--qemu-option=-device", "--qemu-option=loader,file=other.elf", secure)
    report = re.match(rf"semihost: {cause}.*, pc (\w+), lr (\w+)", done.stderr.decode())
    assert done.returncode == status and report, done.stderr
    place, names = int(report[2 if "jump" in cause else 1], 16), symbols("m33", other)
    assert names["main"] <= place < names["after"]
