"""Threads beside a program's own handlers, locks and names; and on a board."""
from pathlib import Path

import pytest

import parity
from support import BUILD, SERVER, VENDOR, build, build_text, check, execute, outcome
from support import run, run_plain, symbols, write_map

SPIN = parity.SOURCES["spin_on_flag"]


@pytest.mark.parametrize("target", ["m0", "m3", "m4f", "rv32"])
def test_hook(target):
    assert outcome(run(build(target, "own_tick.c", "-pthread", "-DHOOK"), "thread")) == (
        0,
        "alarm is set\n",
        "",
    )


@pytest.mark.parametrize("target", ["m3", "rv32"])
@pytest.mark.parametrize(
    "flags, reason", [("-s", "threads need a tick"), ("-DOWN_LOCK", "semihost_lock")]
)
def test_own_handler_or_lock_stays(target, flags, reason):
    program = build(target, "own_tick.c", "-pthread", flags)
    assert outcome(run(program)) == (0, "alarm never fires\n", "")
    status, _, message = outcome(run(program, "thread"))
    assert status == 125 and reason in message


@pytest.mark.whole
def test_machine_with_no_timer():
    program = build("a9", SPIN, "-pthread")
    for done in run_plain("a9", program), run("--board=realview-pbx-a9", program):
        assert done.returncode == 125 and b"threads need a tick" in done.stderr


def test_pthreads_of_an_rtos():
    Path("pthread.h").write_text(
        "typedef struct { int id; } pthread_barrier_t;\nint pthread_self(void);\n"
    )
    Path("program.cc").write_text(
        """#include <memory>
        #include <mutex>
        #include <vector>
        #include "pthread.h"
        int pause, sleep;
        int pthread_self(void) { return 7; }
        int main() { return *std::make_shared<int>(pthread_self()); }"""
    )
    check([BUILD / "bin/semihost-c++", "-I.", "program.cc", "-o", "program"])
    assert execute(["./program"]).returncode == 7


@pytest.mark.parametrize("source", ["hello.c", "crash.c"])
def test_program_with_no_threads_pays_nothing(source):
    plain, asked = build("m3", source, name="plain.elf"), build("m3", source, "-pthread")
    assert symbols("m3", plain) == symbols("m3", asked)
    assert not {"__semihost_main_thread", "__semihost_attention"} & set(symbols("m3", asked))


@pytest.mark.parametrize("case", ["spin_on_flag", "more_blocked_calls", "alarm_ends_sleep"])
@pytest.mark.whole
def test_behind_a_gdb_server(case):
    program = build(
        "m4f", parity.SOURCES[case], "-pthread", write_map(0x8000000, 0x20000000, "1M", "128K")
    )
    done = run(SERVER, program)
    assert (done.returncode, done.stdout) == (0, parity.native(case)["stdout"])


@pytest.mark.whole
def test_small_board_with_no_guard():
    flags = "-pthread", "-D_GNU_SOURCE", "--specs=nano.specs", "-Tsemihost/microbit.ld"
    assert outcome(run(build("m0", SPIN, *flags))) == (0, "40000 40000\n", "")
    source = """
        #include <pthread.h>
        static int dive(int depth) {
            volatile char frame[16] = {1};
            return depth ? dive(depth - 1) + *frame : 0;
        }
        static void *work(void *unused) { return (void *)dive(100); }
        int main(void) { pthread_t t; pthread_create(&t, 0, work, 0); pthread_join(t, 0); }"""
    status, _, report = outcome(run(build_text("m0", source, *flags)))
    assert status == 139 and "stack overflow, in thread 2" in report


@pytest.mark.whole
def test_thread_local_needs_our_script():
    with pytest.raises(AssertionError, match="__semihost_thread_pointer|thread-local"):
        build("m4f", parity.SOURCES["errno_and_tls"], "-pthread", *VENDOR)
