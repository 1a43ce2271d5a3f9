"""Start-up files, linker scripts and link lines that worked with rdimon."""
import re
from pathlib import Path

import pytest

from support import (
    BUILD,
    LEAN,
    LIBCS,
    NANO,
    PROGRAMS,
    RISCV,
    SCRIPTS,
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
)

HELLO = (0, "hello 42\n", "")
AN385 = "--board=mps2-an385"
TO_START = """
    void _start(void);
    extern char top[];
    __attribute__((section("%s"), used)) static void *const table[] = {top, _start};"""


def own_script(symbols, data=0x20000000, section=".boot"):
    """The flags for a script with only those symbols for the stack and heap."""
    Path("boot.c").write_text(TO_START % section)
    Path("map.ld").write_text(
        f"""ENTRY(_start)
        SECTIONS {{
            .text 0 : {{ KEEP(*(.boot)) *(.text*) *(.rodata*) }}
            .data {data:#x} : {{ *(.data*) }}
            .bss : {{ __bss_start__ = .; *(.bss* COMMON) . = ALIGN(8); __bss_end__ = .; }}
            end = .;
            {symbols}
        }}"""
    )
    return ["-T", "map.ld", "-Wl,--no-warn-rwx-segments"]


def bytes_of_heap(*flags):
    program = build("m3", "fill_heap.c", "boot.c", *flags)
    return int(check([BUILD / "bin/semihost-run", AN385, program]))


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("size", [2048, 3072, 5000, 12288])
def test_every_byte_of_a_small_heap_is_usable(size, libc):
    script = own_script(f"__HeapLimit = end + {size}; top = 0x20020000; __stack = top;")
    assert size - 48 <= bytes_of_heap(*script, *LIBCS[libc]) <= size


@pytest.mark.parametrize("libc", LIBCS)
def test_files_and_floats_in_a_heap_of_two_kilobytes(libc):
    source = """
        #include <stdio.h>
        int main(void) {
            FILE *file = puts("start") < 0 ? NULL : fopen("out", "w");
            return !file || fputs("data", file) < 0 || fclose(file) || printf("%d\\n", 1) < 0;
        }"""
    script = own_script("__HeapLimit = end + 2K; top = 0x20020000; __stack = top;")
    program = build_text("m3", source, "boot.c", *script, *LIBCS[libc])
    assert outcome(run(AN385, program)) == (0, "start\n1\n", "")
    assert Path("out").read_text() == "data"


@pytest.mark.parametrize("link", [[], [LEAN]])
def test_two_files_in_a_heap_of_one_kilobyte(link):
    source = """
        #include <stdio.h>
        int main(void) {
            printf("%d\\n", 1);
            FILE *from = fopen("from", "r"), *to = fopen("to", "w");
            for (int byte; from && to && (byte = getc(from)) != EOF;)
                putc(byte, to);
            return !from || !to || fclose(to);
        }"""
    Path("from").write_text("data")
    script = own_script("__HeapLimit = end + 1K; top = 0x20020000; __stack = top;")
    program = build_text("m3", source, "boot.c", *script, NANO, *link)
    assert outcome(run(AN385, program)) == (0, "1\n", "") and Path("to").read_text() == "data"


@pytest.mark.parametrize("link", [[], [LEAN]])
@pytest.mark.parametrize("size", [0, 256, 512])
def test_tiny_heap_never_loses_output_in_silence(size, link):
    script = own_script(f"__heap_end = end + {size}; top = 0x20020000; __stack = top;")
    program = build("m3", "hello.c", "boot.c", *script, NANO, *link)
    status, output, errors = outcome(run(AN385, program))
    # From newlib 4.3 on, the standard streams are static.
    if size == 512 or "__sf" in symbols("m3", program):
        assert (status, output, errors) == HELLO
    else:
        assert status == 125 and re.search("heap too small.*-u semihost_ignore_heap_limit", errors)


@pytest.mark.parametrize("link", [[], [LEAN]])
@pytest.mark.parametrize("target", ["m0", "m3"])
def test_printf_fits_a_task_stack_of_512_bytes(target, link):
    """That leaves 64 bytes for the task's saved registers."""
    source = """
        #include <stdio.h>
        #include <stdlib.h>
        static unsigned long long stack[128];
        static void task(void) {
            printf("task %d\\n", 1);
            int unused = 0;
            while (!stack[unused])
                unused++;
            exit(sizeof stack - 8 * unused > 512 - 64);
        }
        int main(void) {
            __asm__ volatile("mov sp, %0; bx %1" :: "r"(stack + 128), "r"(task));
        }"""
    script = own_script("top = 0x20020000; __stack = top;")
    program = build_text(target, source, "boot.c", *script, NANO, *link, "-Os")
    assert outcome(run(AN385, program)) == (0, "task 1\n", "")


def test_heap_limit_can_be_ignored():
    script = own_script("__HeapLimit = end + 2K; top = 0x20020000; __stack = top;")
    assert bytes_of_heap(*script, "-u", "semihost_ignore_heap_limit") > 100_000


@pytest.mark.parametrize("data", [0x20000000, 0x21000000])
def test_script_with_no_symbol_for_the_stack_or_heap(data):
    """The host offers the RAM at 0x21000000."""
    assert bytes_of_heap(*own_script("top = end + 4K;", data)) > 15_000_000


@pytest.mark.parametrize("target", ["m0", "m3"])
def test_vector_table_with_no_stack_pointer(target):
    """The table for unwinding is put where it could be taken for the vectors."""
    script = own_script("top = 0; .ARM.exidx 0x20000 : { *(.ARM.exidx*) }")
    assert outcome(run(AN385, build(target, "hello.c", "boot.c", *script))) == HELLO


def test_board_script_with_a_section_of_its_own_before_ours():
    Path("map.ld").write_text(
        """MEMORY { FLASH : ORIGIN = 0x80000000, LENGTH = 1M
                    RAM : ORIGIN = 0x81000000, LENGTH = 1M }
        SECTIONS { .header : { LONG(1) } > FLASH }
        INCLUDE semihost/board.ld"""
    )
    assert outcome(run(build("rv32", "hello.c", "-T", "map.ld"))) == HELLO


@pytest.mark.parametrize("symbols", ["__stack = 4M;", "__stack = end + 24K;", ""])
@pytest.mark.parametrize("target", ["arm926", "arm926-thumb", "a9", "r5"])
def test_each_mode_has_a_stack_of_its_own(target, symbols):
    script = own_script(symbols, data=0x100000)
    Path("map.ld").write_text(Path("map.ld").read_text().replace(".text 0 ", ".text 0x10000 "))
    done = run_plain(target, build(target, "mode_stacks.c", "-marm", NANO, *script))
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize("target", ["arm926", "a9", "r5"])
def test_each_mode_has_a_stack_under_our_script(target):
    assert outcome(run(build(target, "mode_stacks.c", "-marm"))) == (0, "", "")


@pytest.mark.whole
def test_hooks_of_rdimons_start_file_are_called():
    source = """
        __asm__(".arm\\n.global _rdimon_hw_init_hook, _stack_init\\n"
                ".type _rdimon_hw_init_hook, %function\\n.type _stack_init, %function\\n"
                "_rdimon_hw_init_hook: mov r0, #7\\nmcr p15, 0, r0, c13, c0, 2\\nbx lr\\n"
                "_stack_init: sub sp, sp, #0x100000\\nbx lr");
        extern char __stack[];
        int main(void) {
            int mark;
            __asm__("mrc p15, 0, %0, c13, c0, 2" : "=r"(mark));
            return (char *)&mark < __stack - 0x100000 ? mark : 1;
        }"""
    assert run(build_text("a9", source, "-marm")).returncode == 7


# QEMU 7 aborts on any such program, so `make test-debian13` is what runs these.
if int(re.search(r"\d+", check(["qemu-arm", "--version"]))[0]) >= 10:

    @pytest.mark.parametrize("flags", [[], [NANO], ["-T", SCRIPTS / "rdimon.ld"]])
    @pytest.mark.parametrize("target", ["m0", "m3", "m4f", "m7", "m33", "m55"])
    def test_m_profile_under_user_mode_qemu(target, flags):
        command = ["qemu-arm", "-cpu", "cortex-" + target.rstrip("f")]
        if "-T" in flags:  # That script has code at address 0, which Linux will not map.
            command += ["-B", "0x100000000"]
        elif target == "m33":  # Its own board's RAM is beyond the 2 GiB that qemu-arm allows.
            flags = [*flags, "-T", "semihost/mps3-an547.ld"]
        program = build(target, "echo.c", *flags)
        assert outcome(execute([*command, program, "one"], b"in")) == (0, "one\0in", "in")
        assert int(check([*command, build(target, "fill_heap.c", *flags)])) > 10_000_000


@pytest.mark.parametrize("target", ["m3", "rv32"])
@pytest.mark.parametrize("line", ["-lc_nano", "-lc -lc_nano -lm", "-lg_nano -lnosys"])
def test_nano_library_named_without_its_specs_file(target, line):
    program = build(target, "hello.c", *line.split(), "-Wl,-Map=map")
    assert "libc_nano.a(" in Path("map").read_text() and "libc.a(" not in Path("map").read_text()
    assert outcome(run(program)) == HELLO


@pytest.mark.parametrize(
    "line", ["-lsemihost", "-Wl,--start-group,-lc,-lsemihost,-lgloss,--end-group"]
)
def test_riscv_libraries_that_ours_replaces(line):
    assert outcome(run(build("rv32", "hello.c", line))) == HELLO


@pytest.mark.parametrize(
    "section, placing",
    [
        (".boot", "-Wl,--section-start=.boot=0"),
        ("my_table", "-Wl,--section-start,my_table=0x0"),
        (".startup", "@options"),
        (".isr_vector", "-Wl,--section-start=.isr_vector=0"),
        (".vector_table", "-Wl,--section-start=.vector_table=0"),
        (".vector_table", "-Wl,--gc-sections"),
        (".intvec", "-Wl,--build-id"),
    ],
)
def test_own_vector_table_with_the_default_script(section, placing):
    Path("boot.c").write_text(TO_START % section)
    Path("options").write_text("-Wl,--section-start=.startup=00000000\n")
    program = build("m3", "hello.c", "boot.c", placing, "-Wl,--defsym=top=0x20010000")
    assert symbols("m3", program)["table"] == 0 and outcome(run(program)) == HELLO


@pytest.mark.parametrize(
    "target, address", [("m3", 0x100000), ("m3", 0x20100000), ("m55", 0x21000000)]
)
def test_section_that_is_placed_is_loaded_there(target, address):
    source = """
        __attribute__((section(".settings"))) volatile int setting = 7;
        int main(void) { return setting; }"""
    program = build_text(target, source, f"-Wl,--section-start=.settings={address:#x}")
    assert run(program).returncode == 7


@pytest.mark.parametrize("flag", ["-Wl,-Ttext=0", "-Wl,-Ttext,0", "-Wl,--section-start=.text=0"])
@pytest.mark.parametrize("target", ["m3", "m7"])
def test_text_placed_at_zero(target, flag):
    assert outcome(run_plain(target, build(target, "hello.c", flag)))[:2] == HELLO[:2]


@pytest.mark.whole
def test_own_vectors_at_zero_on_classic_arm():
    source = """
        #include <stdlib.h>
        void on_undefined(void) { exit(7); }
        __asm__(".section .boot, \\"ax\\"\\nb _start\\nb on_undefined\\n.text");
        int main(void) { __builtin_trap(); }"""
    program = build_text("arm926", source, "-Wl,--section-start=.boot=0")
    assert run(program).returncode == 7


@pytest.mark.parametrize(
    "extra",
    [
        '.section .note.mine, "a", %note\n.long 0, 0, 0',
        '.section .aaa, "ax"\n.long 0',
        '.section .first, "a"\n.long 0',
        '.section .odd, "a", %nobits\n.space 8',
    ],
)
@pytest.mark.parametrize("target", ["m3", "a9", "rv32"])
def test_no_section_displaces_the_vectors(target, extra):
    Path("extra.s").write_text(extra + "\n")
    program = build(target, "hello.c", "extra.s", "-Wl,--build-id")
    assert outcome(run_plain(target, program))[:2] == HELLO[:2]
    assert "Build ID" in check([TARGETS[target].tools + "readelf", "-n", program])


@pytest.mark.parametrize("flash, ram, missing", [("ROM", "RAM", "FLASH"), ("FLASH", "SRAM", "RAM")])
def test_regions_by_other_names(flash, ram, missing):
    memory = f"""MEMORY {{
        {flash} (rx) : ORIGIN = 0, LENGTH = 256K
        {ram} (rw) : ORIGIN = 0x20000000, LENGTH = 64K
    }}\n"""
    Path("map.ld").write_text(memory + "INCLUDE semihost/board.ld\n")
    command = [*TARGETS["m3"].compiler(), "--specs=semihost.specs", PROGRAMS / "hello.c"]
    done = execute([*command, "-T", "map.ld"])
    assert done.returncode == 1 and f"no region called {missing}:" in done.stderr.decode()
    alias = f'REGION_ALIAS("{missing}", {flash if missing == "FLASH" else ram})\n'
    Path("map.ld").write_text(memory + alias + "INCLUDE semihost/board.ld\n")
    assert outcome(run(build("m3", "hello.c", "-T", "map.ld"))) == HELLO


@pytest.mark.parametrize(
    "march, abi",
    [
        ("rv32imac_zicsr_zifencei", "ilp32"),
        ("rv32imac_zicsr", "ilp32"),
        ("rv32imac_zicsr_zba_zbb", "ilp32"),
        ("rv32imc", "ilp32"),
        ("rv32imc_zicsr", "ilp32"),
        ("rv32e", "ilp32e"),
        ("rv32ec_zicsr", "ilp32e"),
        ("rv32imafc_zicsr_zifencei", "ilp32f"),
        ("rv64imac_zicsr", "lp64"),
        ("rv64gc", "lp64d"),
        ("rv64gc_zba", "lp64d"),
    ],
)
def test_riscv_as_people_spell_it(march, abi):
    target = Target(RISCV, f"-march={march} -mabi={abi}", "")
    assert outcome(run(build(target, "hello.c"))) == HELLO
    assert run(build(target, "crash.c", NANO), "write_null").returncode == 139
    check(["env", f"SEMIHOST_CPU={march}", BUILD / "bin/semihost-cc", PROGRAMS / "hello.c"])
    assert outcome(execute(["./a.out"])) == HELLO


def test_leftover_syscalls_file_is_named_at_a_timeout():
    Path("syscalls.c").write_text(
        """int _write(int fd, char *data, int size) { return size; }
        void _exit(int status) { for (;;) {} }"""
    )
    status, output, errors = outcome(run("--timeout=1s", build("m3", "hello.c", "syscalls.c")))
    assert (status, output) == (124, "") and re.search(
        r"_exit is not semihost's.*syscalls.c", errors
    )


@pytest.mark.parametrize("driver", ["gcc", "g++"])
@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_nano_however_its_specs_file_is_spelt(target, driver):
    compiler = TARGETS[target].compiler(driver)
    path = check([*compiler, "-print-file-name=nano.specs"]).strip()
    Path("mine.specs").write_text("%include <nano.specs>\n")
    ours = "--specs=semihost.specs"

    def image(*specs):
        check([*compiler, *specs, "-s", PROGRAMS / "hello.c", "-o", "hello.elf"])
        return Path("hello.elf").read_bytes()

    for words in [f"--specs={path}"], ["-specs", "nano.specs"], ["--specs=mine.specs"]:
        assert image(*words, ours) == image(NANO, ours)
        assert image(ours, *words) == image(ours, NANO)
    assert outcome(run("hello.elf")) == (0, "hello 42\n", "")
