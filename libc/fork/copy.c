/* The two ends of a fork: the parent's call, and the child's start. */
#include "libc/die.h"
#include "libc/fork/fork.h"
#include "protocol/record.h"
#include "syscalls/file/file.h"
#include "syscalls/time/clocks.h"

RECORD_FACT("fork");
LINK_CHILDREN;
__asm__(".global __semihost_can_stop");

/* Linked only for --coverage. The parent will write the counts so far. */
void __wrap___gcov_reset(void) __attribute__((weak));

UNLESS_LINKED void __semihost_signals_before_fork(struct copying *copying) {
    (void)copying;
}
UNLESS_LINKED void __semihost_threads_before_fork(struct copying *copying) {
    (void)copying;
}
UNLESS_LINKED void __semihost_threads_after_fork(bool is_child) {
    (void)is_child;
}
UNLESS_LINKED void __semihost_signals_in_child(void) {}
UNLESS_LINKED void __semihost_stdout_in_child(void) {}

/* From our linker scripts. */
extern char __semihost_thread_pointer[] __attribute__((weak));

/* To switch to the same context only saves it, as setjmp does. */
void mark(struct context *from, const struct context *to) __asm__("__semihost_switch")
    __attribute__((returns_twice));

static bool can_fork, is_child;

/* The one part of the memory that is not copied, so that the child has somewhere to stand. */
static struct {
    _Alignas(16) uintptr_t stack[48];
    intptr_t handle;
    const struct context *parent;
    volatile bool has_loaded;
} loader;

bool __semihost_can_fork(void) {
    return can_fork;
}

bool __semihost_is_child(void) {
    return is_child;
}

static void load(void *data, size_t size) {
    if (size && semihost_sys_read(loader.handle, data, size) != 0)
        __semihost_give_up("semihost: a child of fork cannot load its memory\n");
}

static void load_pieces(void) {
    struct piece piece;
    do {
        load(&piece, sizeof piece);
        load((void *)piece.start, piece.size);
    } while (piece.size);
    semihost_sys_close(loader.handle);
    loader.has_loaded = true;
    struct context unused;
    __semihost_switch(&unused, loader.parent);
}

/* The file begins with this. */
struct heading {
    const struct context *parent;
    bool (*take_timer)(void);
};

static void start(void) {
    struct service_snapshot snapshot;
    __semihost_lock();
    int origin = __semihost_ask_origin(&snapshot);
    __semihost_unlock();
    can_fork = origin == 0;
    if (origin != 1)
        return;
    struct heading heading;
    loader.handle = semihost_sys_open(snapshot.path, SEMIHOST_MODE_RB);
    load(&heading, sizeof heading);
    if (heading.take_timer)
        heading.take_timer();
    __semihost_hold_interrupts();
    loader.parent = heading.parent;
    struct context here,
        there = {.stack = (uintptr_t)(&loader.stack + 1), .resume = (uintptr_t)load_pieces};
    __semihost_switch(&here, &there);
}

/* Before every constructor, and after .preinit_array, which may set up the core. */
__attribute__((section(".init_array.00000"), used)) static void (*const first)(void) = start;

/* Gives 0 in the parent once it has written the file, and 1 in the child that has loaded it. */
static __attribute__((noinline)) int save(struct copying *copying) {
    struct service_snapshot snapshot;
    int error = __semihost_ask_for_snapshot(&snapshot);
    if (error)
        return error;
    loader.has_loaded = false;
    mark(&copying->context, &copying->context);
    if (loader.has_loaded)
        return 1;
    struct heading heading = {&copying->context, copying->take_timer};
    intptr_t handle = semihost_sys_open(snapshot.path, SEMIHOST_MODE_R_PLUS_B);
    if (handle == -1)
        return -EAGAIN;
    error = semihost_sys_write(handle, &heading, sizeof heading) != 0
                ? -ENOMEM
                : __semihost_save_memory(handle, &snapshot, copying,
                                         (struct piece){(uintptr_t)&loader, sizeof loader});
    semihost_sys_close(handle);
    return error;
}

static void become_child(void) {
    is_child = true;
    __semihost_pid = 0;
    __semihost_meet_new_host();
    __semihost_slept = host_uptime(); /* It has used no processor time yet. */
    __semihost_worked = 0;
    __semihost_signals_in_child();
    __semihost_own_streams();
    __semihost_stdout_in_child();
    if (__wrap___gcov_reset)
        __wrap___gcov_reset();
}

static int copy(bool awaits_exec) {
    struct copying copying = {.context.thread_pointer = (uintptr_t)__semihost_thread_pointer};
    struct float_state floats;
    __semihost_signals_before_fork(&copying);
    uintptr_t interrupts = __semihost_hold_interrupts();
    __semihost_threads_before_fork(&copying);
    __semihost_save_floats(&floats);
    int result = save(&copying);
    __semihost_load_floats(&floats);
    if (result == 1)
        become_child();
    __semihost_threads_after_fork(result == 1);
    __semihost_restore_interrupts(interrupts);
    return result == 1 ? 0 : result ? result : __semihost_ask_to_fork(awaits_exec);
}

int __semihost_copy_process(bool awaits_exec) {
    __semihost_lock();
    int error = can_fork ? __semihost_share_files() : -ENOSYS;
    return (int)__semihost_leave(error ? error : copy(awaits_exec));
}
