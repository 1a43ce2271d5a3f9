/* What happens while no thread can run. */
#include "libc/schedule/thread.h"
#include "protocol/service/attention.h"
#include "syscalls/process/process.h"
#include "syscalls/time/clocks.h"

/* While the emulator waits for a reply, the core takes no interrupt and no debugger can stop it. */
enum { LONGEST_DOZE = 10 * 1000 * 1000 };

int64_t __semihost_next_timer = NEVER;

UNLESS_LINKED void __semihost_run_timers(int64_t now) {
    (void)now;
}

static int64_t next_deadline(void) {
    int64_t next = __semihost_next_timer;
    FOR_EACH_THREAD(each) {
        if (each->is_waiting && each->wake_at < next)
            next = each->wake_at;
    }
    return next;
}

static void meet_deadlines_at(int64_t now) {
    if (now >= __semihost_next_timer)
        __semihost_run_timers(now);
    FOR_EACH_THREAD(each) {
        if (now < 0 || now >= each->wake_at)
            rouse(each);
    }
}

void __semihost_meet_deadlines(void) {
    if (next_deadline() != NEVER)
        meet_deadlines_at(host_uptime());
}

static bool is_deadlock(unsigned flags) {
    bool may_be_posted = __semihost_has_outside_handler() || __semihost_has_own_interrupts();
    return !(flags & (FOR_HOST | FOR_SIGNAL)) && !((flags & FOR_COUNT) && may_be_posted);
}

UNLESS_LINKED bool __semihost_is_child(void) {
    return false;
}

/* A child of fork may be meant to hang until its parent kills it, as in a test of a timeout. */
static bool may_yet_be_killed(int64_t now) {
    enum { PATIENCE_S = 30 };
    static int64_t since;
    since = since ? since : now;
    return __semihost_is_child() && now - since < PATIENCE_S * (int64_t)NANOSECONDS_PER_SECOND;
}

static bool is_all_still(void) {
    FOR_EACH_THREAD(each) {
        if (!each->is_waiting && !each->has_ended)
            return false;
    }
    return true;
}

/* `rest` is until the next deadline. */
static void doze(int64_t rest, unsigned flags) {
    long piece = rest < LONGEST_DOZE ? (long)rest : LONGEST_DOZE;
    /* With the emulator's clock, this is the only way to let a signal come from outside. */
    bool is_for_others = (flags & FOR_HOST) || rest == NEVER;
    int error = __semihost_take_news(piece, is_for_others);
    if (error == -ETIMEDOUT) /* It is that clock, by which a wait takes no real time. */
        __semihost_wait(is_for_others || __semihost_has_own_interrupts() ? piece : rest);
    else if (error)
        host_sleep(piece);
    else if (!__semihost_has_elapsed() && is_all_still())
        __semihost_least_uptime += piece; /* As in protocol/service/time.c. */
}

void __semihost_idle(void) {
    int64_t deadline = next_deadline(), start = host_uptime();
    unsigned flags = 0;
    FOR_EACH_THREAD(each) {
        flags |= each->wait.flags;
    }
    __semihost_set_tick(0);
    if (deadline == NEVER && is_deadlock(flags) && !may_yet_be_killed(start))
        __semihost_report_deadlock();
    if (start < deadline)
        doze(deadline == NEVER ? NEVER : deadline - start, flags);
    __semihost_set_tick(TICK_NS);
    int64_t now = host_uptime();
    __semihost_slept += now - start;
    meet_deadlines_at(now);
}
