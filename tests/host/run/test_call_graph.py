"""The graph of calls in a profile, as callgrind_annotate reads it."""
import re
from pathlib import Path

import pytest

from support import EXAMPLES, FAMILIES, build, build_text, execute, run

SHARED = ["first", "second", "third", "recurses", "jumps_on", "leaf"]


def inclusive_costs(*words, status=0):
    assert run("--profile=out", *words).returncode == status
    done = execute(["callgrind_annotate", "--inclusive=yes", "--auto=no", "--threshold=100", "out"])
    assert done.returncode == 0 and not done.stderr
    rows = re.findall(r"^ *([\d,]+) \(.*%\) +(?:.*?:)?(.*)$", done.stdout.decode(), re.M)
    return {name: int(cost.replace(",", "")) for cost, name in reversed(rows)}


def calls_to(name):
    found = re.findall(rf"^cfn=\(\d+\) {name}\ncalls=(\d+)", Path("out").read_text(), re.M)
    return sum(map(int, found))


@pytest.mark.parametrize(
    "target, flags",
    [(target, ["-O2"]) for target in ["m0", "arm926", *FAMILIES]]
    + [("m3", ["-O0"]), ("rv32", ["-Os", "-msave-restore"])],
)
def test_tail_calls_recursion_and_longjmp(target, flags):
    costs = inclusive_costs(build(target, "call_graph.c", *flags))
    thousands = dict(leaf=70, jumps_on=30, calls_twice=31, ping=21, pong=20, recurses=50)
    thousands.update(escapes=3, catches=23, faults=2, on_fault=7, never_returns=40)
    for name, wanted in thousands.items():
        assert 1000 * wanted <= costs[name] < 1040 * wanted + 600, name
    assert 30000 < costs["survives"] - costs["faults"] < 32000
    assert costs["(reset, interrupts and tasks)"] == costs["PROGRAM TOTALS"]
    assert [calls_to(name) for name in ("leaf", "ping", "recurses", "catches")] == [7, 11, 5, 3]


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_an_exception_ends_the_calls_that_it_leaves(target):
    Path("throws.cc").write_text(
        """
        [[gnu::noipa]] void work() { for (int i = 0; i < 999; i++) asm(".rept 500; nop; .endr"); }
        struct Guard { ~Guard() { work(); } };
        [[gnu::noipa]] void thrower() { throw 1; }
        [[gnu::noipa]] void middle() { Guard guard; thrower(); }
        int main() { try { middle(); } catch (int) { work(); } work(); }"""
    )
    costs = inclusive_costs(build(target, Path("throws.cc").resolve(), "-O2", driver="g++"))
    works = [costs[name] // (costs["work()"] // 3) for name in ("thrower()", "middle()", "main")]
    assert works == [0, 1, 3]


@pytest.mark.parametrize("target", ["m0", *FAMILIES])
def test_threads_and_their_tick_add_nothing_to_a_call(target):
    alone = inclusive_costs(build(target, "interrupted_calls.c", "-O2", "-DALONE"))
    program = build(target, "interrupted_calls.c", "-O2", "-pthread")
    for option in "--seed=1", "--deterministic=8MHz":
        costs = inclusive_costs(option, program)
        assert [costs[name] for name in SHARED] == [alone[name] for name in SHARED]
        assert calls_to("leaf") == 150000 and calls_to("__semihost_switch") > 20


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_an_interrupt_at_each_instruction_of_a_longjmp_or_a_throw(target):
    """It comes one instruction later each time, until the jump is over before it."""
    Path("leaves.cc").write_text(
        """
        #include <setjmp.h>
        #include <stdint.h>
        #define APART extern "C" [[gnu::noipa]]
        volatile bool has_ticked;
        #ifdef __riscv
        #define DUE (*(volatile uint64_t *)0x2004000)
        [[gnu::interrupt, gnu::aligned(4)]] void tick() { DUE = -1; has_ticked = true; }
        APART void arm(int instructions) {
            DUE = *(volatile uint64_t *)0x200bff8 + instructions * 1024 / 100;
            asm volatile(".option arch, +zicsr; csrw mtvec, %0; csrs mie, %1; csrsi mstatus, 8"
                         :: "r"(tick), "r"(128));
        }
        #else
        #define SYSTICK ((volatile uint32_t *)0xe000e010)
        APART void SysTick_Handler() { SYSTICK[0] = 0; has_ticked = true; }
        APART void arm(int instructions) {
            SYSTICK[1] = instructions * 1024 / 40, SYSTICK[2] = 0, SYSTICK[0] = 7;
        }
        #endif
        jmp_buf back;
        APART void leaves(bool throws) { if (throws) throw 1; longjmp(back, 1); }
        APART void work() { asm(".rept 500; nop; .endr"); }
        APART bool job(int delay, bool throws) {
            has_ticked = false;
            arm(delay);
            try { if (!setjmp(back)) leaves(throws); } catch (int) {}
            bool was_in_time = has_ticked;
            while (!has_ticked) {}
            work();
            return was_in_time;
        }
        APART void finish() { for (int i = 0; i < 999; i++) asm(".rept 500; nop; .endr"); }
        int main(int count, char **) {
            for (int delay = 8; job(delay, count > 1);) delay++;
            finish();
        }"""
    )
    program = build(target, Path("leaves.cc").resolve(), "-O2", driver="g++")
    for words in [], ["throw"]:
        costs = inclusive_costs("--deterministic=1MHz", program, *words)
        assert calls_to("work") > 10 and costs["job"] > costs["work"] + costs["leaves"]
        assert 0 < costs["main"] - costs["job"] - costs["finish"] < 10 * calls_to("work")


def test_nor_do_the_tasks_of_an_rtos():
    alone = inclusive_costs(build("m3", "interrupted_calls.c", "-O2", "-DALONE"))
    switcher = ["-DOWN_SWITCHER", EXAMPLES / "tasks/switcher.c", f"-I{EXAMPLES}/tasks"]
    program = build("m3", "interrupted_calls.c", "-O2", *switcher)
    costs = inclusive_costs("--deterministic=64MHz", program)
    assert [costs[name] for name in SHARED] == [alone[name] for name in SHARED]
    assert calls_to("SysTick_Handler") > 500


def test_calls_that_a_timeout_cuts_short():
    text = "[[gnu::noipa]] void spins() { for (;;); } int main() { spins(); }"
    costs = inclusive_costs("--timeout=1", build_text("m3", text), status=124)
    assert costs["PROGRAM TOTALS"] - 10000 < costs["spins"] < costs["main"]
