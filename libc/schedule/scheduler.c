/* Which thread runs, and how one waits for another. */
#include "libc/schedule/thread.h"
#include "syscalls/time/clocks.h"

/* They replace weak functions, and so nothing else would bring them in. */
__asm__(".global __semihost_blocks_threads, __semihost_post_to");

/* With one thread there is no other to switch to. */
UNLESS_LINKED void __semihost_switch_state(struct thread *from, struct thread *to) {
    (void)from, (void)to;
}

static bool can_run(const struct thread *thread) {
    return !thread->is_waiting && !thread->has_ended;
}

static struct thread *after(const struct thread *thread) {
    return thread->next ? thread->next : &__semihost_main_thread;
}

/* They take turns, unless there is a seed. The running one comes last. Null if none can run. */
static struct thread *next_to_run(void) {
    unsigned count = 0;
    FOR_EACH_THREAD(each) {
        count += can_run(each);
    }
    struct thread *next = __semihost_thread;
    for (unsigned left = count ? 1 + __semihost_choose(count) : 0; left; left -= can_run(next))
        next = after(next);
    return count ? next : NULL;
}

static bool is_on_other_stack(uintptr_t pointer) {
    const stack_t *other = &__semihost_receiver.other_stack;
    return pointer - (uintptr_t)other->ss_sp <= other->ss_size;
}

/* A push stores first, and so may fault a little above the floor. */
bool __semihost_has_left_thread_stack(uintptr_t pointer) {
    enum { LARGEST_PUSH = 128 };
    const struct thread *self = __semihost_thread;
    /* This is asked after a crash, when the pointer to the thread may hold anything. */
    bool is_listed = self == &__semihost_main_thread || __semihost_is_ticking;
    return is_listed && self->floor && pointer < (uintptr_t)self->floor + LARGEST_PUSH &&
           !is_on_other_stack(pointer);
}

uintptr_t __semihost_top_of_thread_stack(uintptr_t address) {
    FOR_EACH_THREAD(each) {
        if (!each->has_ended && address >= (uintptr_t)each->floor && address < (uintptr_t)each->top)
            return (uintptr_t)each->top;
    }
    return 0;
}

/* For a core that has no guard, and for a frame that is large enough to reach over one. */
void __semihost_check_stack(void) {
    const struct thread *self = __semihost_thread;
    bool has_overflowed = __semihost_has_left_thread_stack((uintptr_t)__builtin_frame_address(0));
    for (int i = 1; self->floor && i <= CANARY_WORDS; i++)
        has_overflowed |= ((const uint32_t *)self->floor)[-i] != CANARY;
    if (has_overflowed)
        __semihost_report_overflow(self);
}

static void switch_to(struct thread *next) {
    struct thread *self = __semihost_thread;
    struct float_state floats;
    unsigned holds = __semihost_holds;
    __semihost_save_floats(&floats);
    self->signals = __semihost_receiver;
    __semihost_receiver = next->signals;
    __semihost_switch_state(self, next);
    __semihost_load_floats(&floats);
    __semihost_holds = holds;
}

void __semihost_yield(struct thread *chosen) {
    __semihost_check_stack();
    while (!chosen && !(chosen = next_to_run()))
        __semihost_idle();
    if (chosen != __semihost_thread)
        switch_to(chosen);
    __semihost_start_slice();
}

static bool has_signal(void) {
    const struct receiver *own = &__semihost_receiver;
    return pending_signals() & (~own->blocked | own->awaited);
}

/* False if the time is up. Only the uptime is watched meanwhile, so this is asked again after. */
static bool set_wake_time(struct thread *self, const struct wait *wait) {
    self->wake_at = NEVER;
    if (!wait->clock)
        return true;
    int64_t now = __semihost_read_clock(wait->clock);
    if (now < 0 || now >= wait->deadline)
        return false;
    self->wake_at =
        wait->clock == CLOCK_MONOTONIC ? wait->deadline : host_uptime() + (wait->deadline - now);
    return true;
}

/* An interrupt handler may wake the thread at any time, so it is marked as waiting before it looks
 * for reasons not to. */
static int wait_until_woken(struct thread *self, const struct wait *wait) {
    for (;;) {
        bool has_time = self->was_woken || set_wake_time(self, wait);
        self->is_waiting = true;
        if (self->was_woken ||
            ((wait->flags & FOR_COUNT) && *(const volatile unsigned *)wait->object))
            return 0;
        if (is_to_be_cancelled(self) && ((wait->flags & CANCELS) || self->cancels_at_once))
            return -ECANCELED;
        if (has_signal() || !has_time)
            return has_signal() ? 0 : -ETIMEDOUT;
        __semihost_yield(NULL);
    }
}

int __semihost_block(const struct wait *wait) {
    static unsigned turns;
    struct thread *self = __semihost_thread;
    self->was_woken = false;
    self->turn = ++turns;
    self->wait = *wait;
    int error = wait_until_woken(self, wait);
    bool was_woken = self->was_woken;
    self->wait = (struct wait){0};
    self->is_waiting = false;
    __semihost_expect_race();
    int outcome = __semihost_run_handlers();
    return was_woken ? 0 : error ? error : outcome;
}

static bool waits_for(const struct thread *thread, const void *object) {
    return thread->wait.object == object && !thread->was_woken;
}

static void wake(struct thread *thread) {
    thread->was_woken = true;
    thread->is_waiting = false;
}

struct thread *__semihost_wake_all(const void *object) {
    struct thread *starving = NULL;
    FOR_EACH_THREAD(each) {
        if (!waits_for(each, object))
            continue;
        wake(each);
        if ((each->wait.flags & IS_STARVING) &&
            (!starving || (int)(each->turn - starving->turn) < 0))
            starving = each;
    }
    return starving;
}

void __semihost_wake_first(const void *object) {
    struct thread *first = NULL;
    FOR_EACH_THREAD(each) {
        if (waits_for(each, object) && (!first || (int)(each->turn - first->turn) < 0))
            first = each;
    }
    if (first)
        wake(first);
}
