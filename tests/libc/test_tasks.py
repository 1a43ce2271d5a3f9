"""What an RTOS needs."""
from pathlib import Path

import pytest

from support import LIBCS, build, build_text, outcome, run


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_our_lock_is_always_taken_first(target, libc):
    """The RISC-V newlib has retargetable locks."""
    assert outcome(run(build(target, "lock_order.c", "-fno-builtin", *LIBCS[libc]))) == (
        0,
        "done\n",
        "",
    )


def test_our_lock_alone_guards_a_stream():
    source = """
        #include <stdio.h>
        static int taken;
        void semihost_lock(void) { taken++; }
        void semihost_unlock(void) {}
        int main(void) {
            FILE *file = fopen("f", "w");
            fputs("first", file);
            taken = 0;
            fputs("this goes no further than the buffer", file);
            return !taken;
        }"""
    assert run(build_text("rv32", source)).returncode == 0


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_deleting_a_task_leaves_the_standard_streams(target, libc):
    source = """
        #include <reent.h>
        #include <stdio.h>
        #include <string.h>
        #include <unistd.h>
        static struct _reent task;
        int main(void) {
            struct _reent *first = _impure_ptr;
            puts("before");
            _REENT_INIT_PTR(&task);
            _impure_ptr = &task;
            printf("in the task%c", getchar());
            fflush(stdout);
            _impure_ptr = first;
            _reclaim_reent(&task);
            puts("after");
            fputs("error", stderr);
            return fclose(stdout) != 0 || write(1, "closed", 6) != -1;
        }"""
    done = run(build_text(target, source, *LIBCS[libc]), stdin=b" ")
    assert outcome(done) == (0, "before\nin the task after\n", "error")


def test_stack_above_the_heap_is_not_the_main_one():
    """A task gets newlib's usual buffer, so that much more than that is written at once."""
    source = """
        #include <stdio.h>
        #include <unistd.h>
        static void task(void) {
            FILE *file = fopen("f", "w");
            for (int i = 0; i < 5000; i++)
                putc('x', file);
            _exit(0);
        }
        int main(void) { __asm__("mov sp, %0\\nblx %1" : : "r"(0x22000000), "r"(task)); }"""
    assert run(build_text("m3", source, "-Wl,--defsym=__heap_end=0x21f00000")).returncode == 0
    assert Path("f").stat().st_size == 4096
