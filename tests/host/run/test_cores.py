"""A program runs on the core that it was linked for, and fails where that one would."""
from pathlib import Path

import pytest

from support import ARM, RISCV, Target, build, build_text, check, outcome, run, write_map

UNALIGNED = """
    #include <stdint.h>
    #include <stdio.h>
    #include <stdlib.h>
    _Alignas(4) uint8_t packet[8];
    int main(int argc, char **argv) {
        printf("%s %d\\n", "started", malloc(10 << 20) != 0);
        return *(volatile TYPE *)(packet + argc) ACTION;
    }"""
LOAD = ["-DTYPE=uint32_t", "-DACTION="]
SOFTFP = " -mfloat-abi=softfp"


def target(flags):
    if flags.startswith("rv"):
        abi = "lp64d" if flags.startswith("rv64") else "ilp32"
        return Target(RISCV, f"-march={flags} -mabi={abi}", "")
    return Target(ARM, flags if flags.startswith("-") else f"-mcpu={flags}", "")


def with_instruction(cpu, code, *flags):
    """By its number, so that no attribute tells of it."""
    return build_text(target(cpu), f'int main(void) {{ __asm__ volatile("{code}"); }}', *flags)


def test_unaligned_access_passes_on_mainline():
    assert outcome(run(build_text("m3", UNALIGNED, *LOAD))) == (0, "started 1\n", "")


@pytest.mark.whole
@pytest.mark.parametrize("access", [LOAD, ["-DTYPE=uint16_t", "-DACTION==0"]])
@pytest.mark.parametrize("cpu", ["cortex-m0", "cortex-m0plus", "cortex-m1", "cortex-m23"])
def test_unaligned_access_faults_on_baseline(cpu, access):
    program = build_text(target(cpu), UNALIGNED, *access)
    status, output, errors = outcome(run(program))
    assert (status, output) == (135, "started 1\n") and "semihost: unaligned access" in errors
    assert run(program, "2", "3", "4").returncode == 0
    assert run("--deterministic", program).returncode == 135
    board = "mps2-an505" if cpu == "cortex-m23" else "mps2-an385"
    assert run("--board", board, program).returncode == 0


@pytest.mark.whole
@pytest.mark.parametrize(
    "flash, ram", [(0x8000, 0x20000000), (0x08000000, 0x20000000), (0x10000000, 0x38000000)]
)
def test_unaligned_access_on_a_map_of_the_users(flash, ram):
    assert run(build_text("m0", UNALIGNED, *LOAD, write_map(flash, ram), "-s")).returncode == 135


@pytest.mark.whole
@pytest.mark.parametrize("cpu", ["cortex-m0", "cortex-m23"])
def test_unaligned_access_after_a_reset(cpu):
    source = """
        __attribute__((section(".noinit"))) volatile unsigned lives[2];
        int main(int argc, char **argv) {
            if (!lives[0]++)
                for (;;) *(volatile unsigned *)0xe000ed0c = 0x05fa0004;
            return *(volatile unsigned *)((char *)lives + argc);
        }"""
    assert run("--allow-reset", build_text(target(cpu), source)).returncode == 135


@pytest.mark.whole
@pytest.mark.parametrize(
    "cpu, library, words",
    [
        ("cortex-m0", "cortex-m4", "in work needs"),
        ("cortex-m23", "cortex-m33", "needs Thumb-2"),
        ("cortex-m3", "cortex-m4", "the DSP extension"),
        ("cortex-m4", "cortex-m33", "Armv8-M"),
        ("cortex-m4+nofp", "cortex-m4" + SOFTFP, "in work needs an FPU"),
        ("cortex-m7+nofp.dp", "cortex-m7" + SOFTFP, "in work needs double precision"),
        ("cortex-m7 -mfpu=fpv5-sp-d16" + SOFTFP, "cortex-m7" + SOFTFP, "double precision"),
        ("cortex-m33+nodsp", "cortex-m33", "the DSP extension"),
        ("cortex-m55+nomve", "cortex-m55" + SOFTFP, "MVE"),
        ("rv32imc", "rv32imac", "the extension 'a'"),
        ("rv32imac", "rv32imafc", "the extension 'f'"),
        ("cortex-m4", "cortex-m4" + SOFTFP, None),
        ("cortex-m7", "cortex-m7" + SOFTFP, None),
        ("cortex-m33", "cortex-m0", None),
        ("-march=armv7e-m", "cortex-m4" + SOFTFP, None),
        ("cortex-m33 -mfpu=fpv4-sp-d16" + SOFTFP, "cortex-m4" + SOFTFP, None),
    ],
)
def test_library_for_another_cpu(cpu, library, words):
    Path("work.c").write_text(
        "volatile float f = 2; volatile double d = 3;\n"
        "int work(unsigned a, unsigned b) { f *= f; d *= d; return a / b + (a & 0xff0) != 3; }"
    )
    check([*target(library).compiler(), "-O2", "-c", "work.c"])
    program = build_text(target(cpu), "int work(); int main() { return work(12, 4); }", "work.o")
    status, _, errors = outcome(run(program))
    if not words:
        assert (status, errors) == (0, "")
        return
    assert status == 125 and words in errors and f"linked for {cpu.split()[0]}" in errors
    if cpu in ("cortex-m0", "rv32imc"):
        assert run("--board", "virt" if cpu == "rv32imc" else "mps2-an386", program).returncode == 0
        check([target(cpu).tools + "strip", program])
        assert run(program).returncode == 125


UDIV, ARM_UDIV, NEON, VFP = "0xfbb0f0f0", "0xe730f010", "0xf2200110", "0xeeb00a40"
AMO = ".insn r 0x2f, 2, 0x20, zero, sp, zero"
ANDN, SHA256 = ".insn r 0x33, 7, 0x20, t0, t0, t0", ".insn i 0x13, 1, t0, t0, 0x102"


@pytest.mark.whole
@pytest.mark.parametrize(
    "code, lacks, has, status",
    [
        (f".inst.w {UDIV}", "cortex-m0", "cortex-m23", 125),
        (".inst.n 0xbf08; nop", "cortex-m23", "cortex-m3", 125),
        (".inst.w 0xfa80f040", "cortex-m3", "cortex-m4", 125),
        (f".inst {ARM_UDIV}", "cortex-a9", "cortex-a7", 132),
        (f".inst {NEON}", "cortex-a9+nosimd" + SOFTFP, "cortex-a9" + SOFTFP, 132),
        (f".inst {VFP}", "cortex-r4", "cortex-r5" + SOFTFP, 132),
        (".inst 0xe16f0f10", "arm7tdmi", "arm926ej-s", 132),
        (AMO, "rv32imc", "rv32imac", 132),
        (ANDN, "rv32imac", "rv32imac_zbb", 132),
        (SHA256, "rv64gc", "rv64gc_zknh", 132),
        (".insn r 0x53, 0, 2, f0, f0, f0", "rv64gc", "rv64gc_zfh", 132),
        (".insn i 0x57, 7, t0, zero, 0", "rv64gc", "rv64gcv", 132),
    ],
)
def test_instruction_that_the_core_lacks(code, lacks, has, status):
    assert run(with_instruction(lacks, code)).returncode == status
    assert outcome(run(with_instruction(has, code))) == (0, "", "")


@pytest.mark.parametrize("cpu", ["rv32"])
def test_zfinx(cpu):
    source = """
        int main(void) {
            float sum, x = 1.5f;
            __asm__("fadd.s %0, %1, %1" : "=r"(sum) : "r"(x));
            return sum != 3;
        }"""
    program = build_text(target("rv32imac_zfinx"), source)
    assert outcome(run(program)) == outcome(run("--board=virt", program)) == (0, "", "")


@pytest.mark.whole
def test_small_board_has_only_its_extensions():
    assert run(with_instruction("rv32imc", AMO, "-Tsemihost/sifive_e.ld")).returncode == 132


@pytest.mark.whole
def test_vector_length():
    source = 'int main(void) { long n; __asm__("csrr %0, vlenb" : "=r"(n)); return n; }'
    assert outcome(run(build_text(target("rv64gcv_zvl512b"), source))) == (64, "", "")


@pytest.mark.parametrize("cpu", ["rv32"])
def test_extension_that_qemu_lacks(cpu):
    program = build(target("rv32imac_zbkb"), "hello.c")
    program.write_bytes(program.read_bytes().replace(b"_zbkb", b"_zzzz"))
    status, output, errors = outcome(run(program))
    assert (status, output) == (125, "") and "lacks the extension 'zzzz'" in errors
    assert outcome(run("--board=virt", program)) == (0, "hello 42\n", "")


@pytest.mark.whole
@pytest.mark.parametrize(
    "cpu", ["cortex-r52", "cortex-r52 -mfloat-abi=hard", "-march=armv8-r -mthumb", "cortex-a53"]
)
def test_armv8(cpu):
    assert outcome(run(build(target(cpu), "hello.c"))) == (0, "hello 42\n", "")
    assert run(build_text(target(cpu), "int main() { *(volatile int *)4 = 1; }")).returncode == 139


@pytest.mark.whole
def test_link_that_names_no_cpu():
    Path("main.c").write_text("int main(int n) { return 4 / n; }")
    check([*target("cortex-a15").compiler(), "-c", "main.c"])
    assert run(build(Target(ARM, "", ""), Path("main.o").resolve())).returncode == 4


@pytest.mark.whole
@pytest.mark.parametrize(
    "cpu",
    [
        "cortex-m0 -Wl,-x",
        "cortex-m23 -Wl,-x",
        "cortex-m7 -mfpu=vfpv4-d16 -mfloat-abi=hard",
        "cortex-m55 -mfpu=fpv5-d16 -mfloat-abi=hard",
        "cortex-m55 -mfpu=fpv5-sp-d16 -mfloat-abi=hard",
        "cortex-m55+nofp -mfloat-abi=hard",
        "cortex-m33+nodsp+nofp",
        "cortex-m4+nofp",
    ],
)
def test_the_libraries_themselves_are_not_refused(cpu):
    program = build(target(cpu), "library.cc", "-Wl,-u,sinf,-u,sqrt,-u,fesetround", driver="g++")
    assert run(program, stdin=b"1").returncode == 0
