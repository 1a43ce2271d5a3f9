"""No debugger, other start-up code, interrupts and tasks."""
import subprocess
from pathlib import Path

import pytest

from support import (
    EXAMPLES,
    LEAN,
    LIBCS,
    NANO,
    PATIENCE,
    SCRIPTS,
    TARGETS,
    Target,
    build,
    build_text,
    check,
    outcome,
    run,
    run_plain,
    symbols,
)

STARTUP = ["-nostartfiles", EXAMPLES / "firmware/startup.c"]
STM32 = [*STARTUP, "-T", EXAMPLES / "firmware/stm32f405.ld"]
CMSIS = [*STARTUP, "-T", SCRIPTS / "cmsis.ld"]
ALL_WELL = "yyyyyyyyy done\n"


def run_alone(target, program, machine=None):
    """With semihosting off, give what the UART has shown by the time that the core parks."""
    qemu = Target("", "", machine or TARGETS[target].machine).qemu(
        "-serial", "file:uart", "-kernel", str(program), "-S", "-gdb", "stdio"
    )
    done = subprocess.run(
        [
            "gdb-multiarch",
            "-batch",
            "-nx",
            program,
            "-ex",
            f"target remote | exec {' '.join(qemu)}",
            "-ex",
            "break *__semihost_park",
            "-ex",
            "continue",
            "-ex",
            "kill",
        ],
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )
    assert "Breakpoint 1, " in done.stdout
    return Path("uart").read_text()


@pytest.mark.parametrize("target", ["m0", "m3", "m4f", "arm926-thumb", "a9", "r5", "rv32", "rv64"])
def test_same_image_runs_without_a_debugger(target):
    assert run_alone(target, build(target, "alone.c")) == ALL_WELL


@pytest.mark.parametrize("target", ["m0", "a9", "rv32"])
def test_lean_link_runs_without_a_debugger(target):
    assert run_alone(target, build(target, "alone.c", LEAN, NANO)) == ALL_WELL


@pytest.mark.whole
def test_armv6m_without_a_debugger():
    program = build("m0", "alone.c", "-DMICROBIT", "-Tsemihost/microbit.ld", NANO)
    assert run_alone("m0", program, "arm -M microbit") == ALL_WELL


@pytest.mark.parametrize("target", ["m3", "arm926", "rv32"])
def test_own_handler_sees_one_trap_and_a_crash_parks(target):
    program = build(target, "alone.c", "-DOWN_HANDLER", "-DCRASH")
    crash = "" if target == "arm926" else "own "
    assert run_alone(target, program) == "own " + ALL_WELL + crash


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_own_handler_reports_a_crash(target):
    Path("calm.c").write_text("unsigned sleep(unsigned seconds) { return 0; }")
    done = run(build(target, "alone.c", "calm.c", "-DOWN_HANDLER", "-DCRASH"))
    assert done.returncode == 132 and b"crashed in main" in done.stderr


def test_vendor_start_up_without_a_debugger():
    program = build("m3", "alone.c", "-DOWN_HANDLER", "-DSTM32", *STM32)
    assert run_alone("m3", program, "arm -M netduinoplus2") == "own " + ALL_WELL


@pytest.mark.parametrize("target", ["m3", "arm926", "rv64"])
def test_image_with_no_trap_needs_no_handler(target):
    program = build(target, "alone.c", "-u", "semihost_no_trap", "-DOWN_HANDLER")
    assert run_alone(target, program) == ALL_WELL
    assert "SEGGER_SEMIHOST_DebugHalt" in symbols(target, program)
    code = check([TARGETS[target].tools + "objdump", "-d", program])
    assert not any(
        trap in code for trap in ("\tbkpt\t0x00ab", "\tsvc\t0x00123456", "zero,zero,0x1f")
    )


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize(
    "flags",
    [STM32, CMSIS, STM32[1:] + ["--specs=nosys.specs"]],
    ids=["stm32", "cmsis", "with start files"],
)
def test_vendor_start_up(flags, libc):
    program = build("m3", EXAMPLES / "firmware/main.c", *flags, *LIBCS[libc])
    assert outcome(run(program)) == (0, "Hello from firmware, with a debugger.\n", "")


@pytest.mark.parametrize("flags, limit", [(STM32, "_estack - 4096"), (CMSIS, "__HeapLimit")])
def test_vendor_heap_is_bounded_even_from_a_task(flags, limit):
    source = f"""
        #include <stdlib.h>
        #include <unistd.h>
        extern char _estack[], __HeapLimit[];
        static long long stack[256];
        static void task(void) {{
            while (malloc(16)) {{}}
            unsigned left = {limit} - (char *)sbrk(0);
            exit(left < 64 ? 9 : 1);
        }}
        int main(void) {{
            __asm__ volatile("mov sp, %0; bx %1" :: "r"(stack + 256), "r"(task));
        }}"""
    assert run(build_text("m3", source, NANO, *flags)).returncode == 9


@pytest.mark.parametrize("libc", LIBCS)
def test_two_tasks_share_files_and_the_heap(libc):
    program = build("m3", EXAMPLES / "tasks/main.c", EXAMPLES / "tasks/switcher.c", *LIBCS[libc])
    assert outcome(run(program)) == (0, "Each task wrote 200 lines to tasks.log.\n", "")
    lines = Path("tasks.log").read_text().splitlines()
    assert sorted(lines) == ["first"] * 200 + ["second"] * 200
    assert lines not in (sorted(lines), sorted(lines, reverse=True))


@pytest.mark.parametrize(
    "target, flags",
    [
        ("m0", ["-DNUMBER=31"]),
        ("m3", ["-DNUMBER=0", "-O2", "-flto"]),
        ("m33", ["-DNUMBER=90"]),
        ("m55", ["-DNUMBER=40"]),
    ],
)
def test_cmsis_handlers(target, flags):
    assert outcome(run(build(target, "interrupts.c", *flags))) == (0, "handled\n" * 3, "")


@pytest.mark.whole
def test_call_from_an_interrupt_keeps_lr():
    """A probe lets the core take the SVC, as QEMU does with semihosting off."""
    program = build("arm926", "interrupts.c")
    assert outcome(run_plain("arm926", program))[:2] == (0, "handled\n")
    Path("probe.c").write_text(
        """
        __attribute__((naked)) void SVC_Handler(void) { __asm__("mov r0, #0; movs pc, lr"); }
        void _exit(int status) {
            void __semihost_park(void);
            *(volatile int *)0x101f1000 = '0' + status;
            __semihost_park();
        }"""
    )
    assert run_alone("arm926", build("arm926", "interrupts.c", "probe.c")) == "0"


@pytest.mark.parametrize("target", ["m3", "m33", "a9", "r5", "rv32"])
def test_unprivileged_code(target):
    program = build(target, "unprivileged.c")
    assert outcome(run(program)) == (7, "unprivileged\n", "")
    assert run_plain(target, program).returncode == 132  # QEMU needs userspace=on.


@pytest.mark.parametrize("target", ["m0", "m3"])
def test_crash_at_the_top_of_a_vendor_stack(target):
    source = "int main(void) { *(volatile int *)0xd0000000 = 1; }"
    handler = "-Wl,--defsym=HardFault_Handler=semihost_fault_handler"
    done = run(build_text(target, source, *CMSIS, handler))
    assert done.returncode == 139 and b"0xd0000000\nsemihost-run: crashed in main" in done.stderr
