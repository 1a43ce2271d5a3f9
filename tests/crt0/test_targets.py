"""Every core, board and multilib starts a program and ends it."""
from pathlib import Path

import pytest

from support import (
    ARM,
    BUILD,
    FAMILIES,
    LIBCS,
    NANO,
    ROOT,
    SCRIPTS,
    SLOW,
    TARGETS,
    Target,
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

TOUR = "7 0 1 5 0 45 12 last word\ndestroyed\n"
SMALL_BOARDS = {"microbit": "m0", "lm3s6965evb": "m3", "netduinoplus2": "m4f", "sifive_e": "rv32"}
ARM_MULTILIBS = dict(line.split(";") for line in check([ARM + "gcc", "-print-multi-lib"]).split())


def check_tour(done, quiet=True):
    assert outcome(done)[:2] == (3, TOUR)
    assert done.stderr == b"error\n" if quiet else done.stderr.endswith(b"error\n")
    assert Path("made").read_text() == "content"
    Path("made").unlink()


def tour(*words):
    check_tour(run(*words, "last word", stdin=b"12"))


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", TARGETS)
def test_with_the_runner_and_without(target, libc):
    program = build(target, "tour.c", *LIBCS[libc])
    tour(program)
    check_tour(run_plain(target, program, "-append", "'last word'", stdin=b"12"), quiet=False)


@pytest.mark.parametrize("multilib", ARM_MULTILIBS)
@pytest.mark.whole
def test_every_arm_multilib(multilib):
    assert (BUILD / "lib/semihost" / triple(ARM) / multilib / "libsemihost-newlib.a").exists()
    tour(build(Target(ARM, ARM_MULTILIBS[multilib].replace("@", " -"), ""), "tour.c"))


@pytest.mark.parametrize(
    "cpu, machine",
    [
        ("cortex-m7", "mps2-an500"),
        ("cortex-m7+nofp.dp -mfloat-abi=hard", "mps2-an500"),
        ("cortex-m23", "mps2-an505"),
        ("cortex-m55", "mps3-an547"),
    ],
)
@pytest.mark.whole
def test_cores_that_share_a_multilib_get_their_own_board(cpu, machine):
    program = build(Target(ARM, f"-mcpu={cpu}", ""), "tour.c", "-s")
    assert f"-M {machine} " in run("--print-command", program).stdout.decode()
    tour(program)


@pytest.mark.whole
def test_vector_instructions_are_on():
    source = (
        "#include <arm_mve.h>\nvolatile int n = 3;\n"
        "int main(void) { return vaddvq_s32(vdupq_n_s32(n)); }"
    )
    assert run(build_text("m55", source)).returncode == 12


@pytest.mark.parametrize("target", ["arm926", "arm926-thumb", "a9", "r5"])
def test_user_mode_emulator(target):
    check_tour(execute(["qemu-arm", build(target, "tour.c"), "'last word'"], b"12"))
    assert int(check(["qemu-arm", build(target, "room.c"), "2"]).split()[1]) > 4 << 20


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("board", SMALL_BOARDS)
@pytest.mark.whole
def test_small_board(board, libc):
    flags = ["-T", f"semihost/{board}.ld", *LIBCS[libc]]
    program = build(SMALL_BOARDS[board], "tour.c", *flags)
    assert f"-M {board} " in run("--print-command", program).stdout.decode()
    tour(program)
    assert outcome(run(build(SMALL_BOARDS[board], "room.c", *flags), "6"))[::2] == (0, "")


@pytest.mark.parametrize("target", FAMILIES + ["m33", "m55", "m7"])
def test_heap_has_megabytes_and_ends_in_enomem(target):
    assert (
        int(check([BUILD / "bin/semihost-run", build(target, "room.c"), "3"]).split()[1]) > 8 << 20
    )


def test_own_board_and_stack_size():
    program = build("m3", "tour.c", "-T", SCRIPTS / "own_board.ld")
    assert symbols("m3", program)["__stack"] == 0x20002000
    tour(program)
    program = build("rv32", "tour.c", "-Wl,--defsym=__stack_size=0x4000")
    assert symbols("rv32", program)["__stack"] == 0x81004000


@pytest.mark.parametrize("place", ["{extra} {board}", "{board} {extra}"])
def test_own_section_cannot_land_in_the_stack_or_heap(place):
    memory, _, board = (SCRIPTS / "own_board.ld").read_text().partition("INCLUDE")
    extra = "SECTIONS { .mine (NOLOAD) : { . += 64; } > RAM }\n"
    Path("board.ld").write_text(memory + place.format(extra=extra, board="INCLUDE" + board))
    with pytest.raises(AssertionError, match="RAM"):
        build("m3", "hello.c", "-T", "board.ld")


def test_section_that_cannot_be_copied_is_refused():
    Path("page.c").write_text('__attribute__((section("page"), aligned(65536))) int first = 1;')
    with pytest.raises(AssertionError, match="aligned to over 256"):
        build("m3", "hello.c", "page.c")


@pytest.mark.parametrize("target, cores", [("rv64", "4"), ("a9", "2")])
def test_only_one_core_runs_main(target, cores):
    done = run_plain(target, build(target, "hello.c", NANO), "-smp", cores)
    assert outcome(done)[:2] == (0, "hello 42\n")


@pytest.mark.whole
def test_hlt_trap(tmp_path):
    target = TARGETS["a9"]
    multilib = check([*target.compiler(), "-print-multi-directory"]).strip()
    check(
        [
            "make",
            "-C",
            ROOT,
            "arm",
            f"BUILD={tmp_path}",
            "ARM_TRAP=hlt",
            f"ARM_MULTILIBS={multilib}",
        ],
        timeout=SLOW,
    )
    check(
        [
            *target.compiler(prefix=tmp_path),
            "--specs=semihost.specs",
            ROOT / "tests/programs/tour.c",
            "-o",
            "hlt.elf",
        ]
    )
    code = check([ARM + "objdump", "--disassemble=semihost_trap", "hlt.elf"])
    assert "e10f0070" in code and "svc" not in code
    tour("hlt.elf")
