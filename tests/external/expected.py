"""The programs that cannot pass on these targets, whatever the system-call layer does."""

ALL = ("m3", "rv32", "rv64")
NO_INT128 = "it needs __int128, which 32-bit targets lack"
REASONS = {
    "990413-2": (ALL, "it is x87 assembly"),
    "pr80692": (ALL, "it needs decimal floating point, which the compiler lacks"),
    "pr84748": (("m3", "rv32"), NO_INT128),
    "pr93213": (("m3", "rv32"), NO_INT128),
    "tmmap": (ALL, "it needs a shared, writable view of a file"),
    "UTF-8": (ALL, "it needs a newlib built with multibyte locales"),
    "twctrans": (ALL, "newlib's towctrans does not link without multibyte locales"),
}
GNULIB_REASONS = {
    "canonicalize-lgpl": "it needs glibc's canonicalize_file_name",
    "fflush": "newlib's fseek does not move the descriptor after an fflush of input",
    "fopen-gnu": "newlib's fopen ignores the mode e",
    "getgroups": "it compares a gid_t, which has 16 bits, with -1",
    "limits-h": "it needs C23's CHAR_WIDTH",
    "mkfifoat": "it needs mknodat",
    "perror2": "perror and strerror share the text for an unknown number",
}
ASAN_REASONS = {
    "it needs clone or swapcontext": "clone-test-1 swapcontext-test-1",
    "it needs mlock": "MlockTest",
    "-fsanitize=pointer-compare and pointer-subtract do not link": "pointer-compare-1 "
    "pointer-compare-2 pointer-compare-3 pointer-subtract-1 pointer-subtract-2 pointer-subtract-3 "
    "pointer-subtract-4 pr97414",
    "the first error always ends the run": "halt_on_error-1",
    "use after return is not checked": "pr64820 use-after-return-1",
    "a mix of malloc and new is not checked": "AllocDeallocMismatch",
    "a block of over 2 MiB leaves the quarantine at the next free": "UAF_char",
    "the block is too large for a heap of 16 MiB": "OOB_char:33 OOB_int:33 memalign:35 memalign:37 "
    "memalign:39",
    "a thread's default stack is too small for it": "ThreadedStressStackReuseTest",
    "it needs prctl": "ThreadedTest",
    "what this call stores is not checked": "pthread_getschedparam",
    "newlib's pvalloc(0) gives no page": "PvallocTest",
    "it calls GCC's own __interceptor functions": "interception-malloc-test-1 interception-test-1",
    "a weak reference takes nothing from a static library": "pr59063-1 pr59063-2",
}
THREAD_REASONS = {
    "it needs memory that processes share": """fork/16-1 pthread_barrierattr_getpshared/2-1
        pthread_cond_init/4-1 pthread_mutex_init/5-1 pthread_rwlockattr_getpshared/2-1
        pthread_spin_init/2-1 pthread_spin_init/2-2 sem_init/3-2 sem_init/3-3""",
    "it needs SA_NOCLDWAIT": "fork/2-1",
    "it needs message queues": "fork/19-1",
    "times does not count the children": "fork/8-1",
    "sysconf knows no options in a program that starts no thread": "pthread_condattr_setclock/1-3 "
    "fork/22-1",
    "it may wait for a signal to a thread that has ended, on Linux too": "pthread_detach/4-3",
    "it needs real-time signals": "timer_getoverrun/2-3",
    "it assigns PTHREAD_ONCE_INIT, which is a structure": "pthread_once/3-1 pthread_once/6-1",
    "it may send a signal before it has set the handler": "pthread_cond_init/4-2 "
    "pthread_mutex_init/5-3 pthread_mutex_lock/3-1",
    "it compares the speed of calls, and here a clock is a trap": "future/members/poll",
    "a busy machine may wake it over 3 ms late": "timer_gettime/1-3",
}


def reason_for(target, name):
    targets, reason = REASONS.get(name, ((), None))
    return reason if target in targets else None


def asan_reason_for(case):
    """A test's name stands for all of its errors, and NAME:NUMBER for one."""
    keys = {case, case.partition(":")[0]}
    return next((reason for reason, names in ASAN_REASONS.items() if keys & {*names.split()}), None)


def thread_reason_for(name):
    return next((reason for reason, names in THREAD_REASONS.items() if name in names.split()), None)
