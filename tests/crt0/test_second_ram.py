"""Sections that a user's script loads in flash, to run in another memory."""
from pathlib import Path

import pytest

from support import LEAN, TARGETS, build_text, check, execute, outcome, run, symbols, write_map

# The flash, the RAM, and two more memories.
MAPS = {
    "m0": (0, 0x20000000, 0x21000000, 0x21100000),
    "m3": (0, 0x20000000, 0x21000000, 0x21100000),
    "a9": (0, 0x1000000, 0x2000000, 0x3000000),
    "rv32": (0x80000000, 0x81000000, 0x82000000, 0x83000000),
    "rv64": (0x80000000, 0x81000000, 0x82000000, 0x83000000),
}
SOURCE = """
    #include <stdio.h>
    #include <string.h>
    __attribute__((section(".fast"))) volatile int table[1001] = {77, [1000] = 78};
    __attribute__((section(".code"), noipa)) int twice(int n) { return 2 * n; }
    int usual[500] = {[499] = 79};
    extern char image[], start[];
    int main(void) {
    #ifdef COPIES
        printf("%d ", table[0]);
        memcpy(start, image, sizeof table);
    #endif
        printf("%d %d %d %d\\n", table[0], table[1000], usual[499], twice(40));
    }"""


def script(target, more=""):
    flash, ram, fast, code = MAPS[target]
    flag = write_map(flash, ram, flash_size="512K")
    with open("board.ld", "a") as file:
        file.write(
            f"MEMORY {{ FAST : ORIGIN = {fast}, LENGTH = 64K\n"
            f"CODE : ORIGIN = {code}, LENGTH = 64K }}\n"
            "SECTIONS { .fast : { start = .; *(.fast) } > FAST AT> FLASH\n"
            f".code : {{ *(.code) }} > CODE AT> FLASH {more} }}\nimage = LOADADDR(.fast);\n"
        )
    return flag


@pytest.mark.parametrize("flags", [[], ["-s", "-Wl,--gc-sections"], [LEAN], ["-flto"]])
@pytest.mark.parametrize("target", MAPS)
def test_values_are_there(target, flags):
    program = build_text(target, SOURCE, script(target), *flags)
    assert outcome(run(program)) == (0, "77 78 79 80\n", "")


@pytest.mark.parametrize("flags", [[], ["-s"]])
@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_section_that_the_program_copies_is_left_to_it(target, flags):
    program = build_text(target, SOURCE, script(target), "-DCOPIES", *flags)
    assert outcome(run(program)) == (0, "0 77 78 79 80\n", "")


def test_other_programs_do_not_pay():
    program = build_text("m3", "int main(void) {}", script("m3"))
    assert "__wrap___semihost_load_memory" not in symbols("m3", program)


def test_too_many_sections():
    more = "".join(f".s{n} : ALIGN(256) {{ LONG({n}) }} > FAST AT> FLASH\n" for n in range(9))
    Path("main.c").write_text("int main(void) {}")
    command = [*TARGETS["m3"].compiler(), "--specs=semihost.specs", "main.c"]
    done = execute([*command, script("m3", more)])
    assert done.returncode and b"8 sections at most, so .s8" in done.stderr
    assert not Path("a.out").exists()
    check([*command, script("m3", more.partition("\n")[2])])


@pytest.mark.parametrize("way", ["-T", "-Wl,-dT,"])
def test_symbols_that_are_not_for_a_copy(way):
    """One is the end of the section before, and only dropped code uses the others."""
    script("m3")
    table = "SECTIONS { .table : { LONG(1) table_end = .; } > FLASH\n"
    Path("board.ld").write_text(Path("board.ld").read_text().replace("SECTIONS { ", table))
    source = """
        __attribute__((section(".fast"))) volatile int gain = 77;
        extern char image[], start[], table_end[];
        int unused(void) { return start - image; }
        int main(void) { return gain + ((int *)table_end)[-1]; }"""
    program = build_text("m3", source, way + "board.ld", "-ffunction-sections", "-Wl,--gc-sections")
    assert run(program).returncode == 78
