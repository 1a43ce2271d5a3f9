"""The typed operations, on QEMU."""
from pathlib import Path

import pytest

from support import (
    BUILD,
    FAMILIES,
    PROGRAMS,
    TARGETS,
    build,
    check,
    execute,
    outcome,
    run,
    symbols,
    triple,
)


@pytest.mark.parametrize("ending, status", [("normal", 0), ("failure", 1)])
@pytest.mark.parametrize("target", FAMILIES + ["arm926-thumb", "m0"])
def test_operations(built, target, ending, status):
    assert outcome(run(built(target, "operations.c"), ending)) == (status, "", "Hzero\n")
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("copy", "hello")]


@pytest.mark.whole
def test_readc(built):
    """In system mode, QEMU 7 gives the wrong byte."""
    assert execute(["qemu-arm", built("a9", "operations.c"), "c"], b"A").returncode == ord("A")


@pytest.mark.whole
def test_from_cxx_and_without_libc():
    Path("start.c").write_text("int main(void); void _start(void) { main(); }")
    compiler = TARGETS["a9"].compiler()
    check(
        [
            *compiler,
            "-xc++",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-fno-exceptions",
            "-O1",
            "-c",
            PROGRAMS / "operations.c",
        ]
    )
    check(
        [
            *compiler,
            "-nostdlib",
            "-Ttext=0x20000",
            "start.c",
            "operations.o",
            "-lsemihost-newlib",
            "-o",
            "bare.elf",
        ]
    )
    assert outcome(execute(["qemu-arm", "bare.elf", "normal"])) == (0, "", "Hzero\n")


@pytest.mark.parametrize("target", FAMILIES + ["m0"])
def test_operations_need_no_c_library(target):
    tools = TARGETS[target].tools
    multilib = check([*TARGETS[target].compiler(), "-print-multi-directory"]).strip()
    library = BUILD / "lib/semihost" / triple(tools) / multilib / "libsemihost-newlib.a"
    libgcc = check([*TARGETS[target].compiler(), "-print-libgcc-file-name"]).strip()
    rows = [
        line.split()
        for line in check([tools + "nm", "-A", library]).splitlines()
        if ":protocol-operations-" in line
    ]
    needed = {row[-1] for row in rows if row[-2] == "U"} - {
        row[-1] for row in rows if row[-2] != "U"
    }
    assert rows and needed <= set(check([tools + "nm", "--defined-only", libgcc]).split())


@pytest.mark.parametrize("padding", [2, 4082, 4090])
def test_riscv_sequence_stays_in_one_page(padding):
    Path("pad.s").write_text(f".text\n.balign 4096\n.space {padding}\n")
    program = build("rv32", "hello.c", "pad.s")
    assert symbols("rv32", program)["semihost_trap"] % 16 == 0
    assert outcome(run(program)) == (0, "hello 42\n", "")
