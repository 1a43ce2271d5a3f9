#include "clock.h"

#include "core.h"
#include "data.h"
#include "follow.h"
#include "private.h"

enum { SYS_CLOCK = 0x10, SYS_TIME = 0x11, SYS_ELAPSED = 0x30 };
enum { SECOND = 1000000000, CENTISECOND = SECOND / 100 };
/* The notes of a trap, and those of a wait. */
enum { OPERATION, PARAMETER };
enum { DURATION, BEGUN_AT, READINGS };

static int64_t now, rested, readings;
static bool is_resting;
/* For the call that comes after the present block. */
static int64_t rest_wanted;
static struct call *wait_under_way;

static void look_at_clock(void) {
    now = read_clock();
    data->processor_time = now - rested;
}

static void end_rest(void) {
    is_resting = false;
    look_at_clock();
}

static void rest(int64_t duration) {
    look_at_clock();
    if (duration <= 0)
        return;
    rested += duration;
    is_resting = true;
    rest_until(now + duration, end_rest);
}

/* The library sleeps by watching the clock. Its first look gives the time at which to stop. Before
 * each later one the core rests, but no further than the next timer, whose interrupt it must take.
 */
static void go_on_waiting(void) {
    int64_t *notes = wait_under_way->notes, to_timer = time_to_next_timer();
    look_at_clock();
    if (!notes[BEGUN_AT]) {
        notes[BEGUN_AT] = now;
        return;
    }
    int64_t left = notes[DURATION] - (now - notes[BEGUN_AT]) + 1;
    rest(to_timer >= 0 && to_timer < left ? to_timer : left);
}

static bool enter_trap(struct call *call, struct call *outer) {
    int64_t operation = call->notes[OPERATION] = (int64_t)read_argument(0);
    if (operation != SYS_CLOCK && operation != SYS_TIME && operation != SYS_ELAPSED)
        return false;
    readings++;
    call->notes[PARAMETER] = (int64_t)read_argument(1);
    wait_under_way = outer;
    bool waits = outer && (outer->function == WAIT || outer->function == LEAN_WAIT);
    after_block(waits ? go_on_waiting : look_at_clock);
    return true;
}

static void leave_trap(const struct call *call) {
    if (call->notes[OPERATION] == SYS_ELAPSED)
        write_64_bits(call->notes[PARAMETER], now);
    else if (call->notes[OPERATION] == SYS_CLOCK)
        write_result(now / CENTISECOND);
    else
        write_result(data->first_date + now / SECOND);
}

static bool enter_wait(struct call *call, struct call *outer) {
    (void)outer;
    uint64_t first = read_argument(0), second = read_argument(1);
    call->notes[DURATION] =
        (int64_t)(call->function == LEAN_WAIT ? (uint32_t)first * (uint64_t)SECOND + second
                  : data->word_size == 4      ? second << 32 | first
                                              : first);
    return true;
}

static void leave_wait(const struct call *call) {
    (void)call;
}

/* poll waits for the host, in the host's time. If it times out, that much must seem to have passed,
 * or a program that waits for a deadline would never come to it. With the tick, the library reads
 * the clock meanwhile and sees to that itself. */
static bool enter_poll(struct call *call, struct call *outer) {
    (void)outer;
    uint64_t timeout = read_argument(2), seconds, nanoseconds;
    bool has_files = read_argument(1); /* Otherwise it is a plain sleep. */
    if (!has_files || !timeout || !read_word(timeout, &seconds) ||
        !read_word(timeout + sizeof(int64_t), &nanoseconds))
        return false;
    call->notes[DURATION] = (int64_t)(seconds * SECOND + nanoseconds);
    call->notes[READINGS] = readings;
    return true;
}

static void rest_as_wanted(void) {
    rest(rest_wanted);
}

static void leave_poll(const struct call *call) {
    bool has_timed_itself = call->notes[READINGS] != readings;
    rest_wanted = read_argument(0) == 0 && !has_timed_itself ? call->notes[DURATION] : 0;
    after_block(rest_as_wanted);
}

/* The service is about to read the processor time. */
static bool enter_getrusage(struct call *call, struct call *outer) {
    (void)call, (void)outer;
    after_block(look_at_clock);
    return false;
}

static int64_t fixed_time_start;

static void note_start(void) {
    fixed_time_start = read_clock();
}

/* The clock cannot be put back, so the core rests for what is left of an ample allowance. It must
 * not miss an interrupt for that. */
static void use_up_allowance(void) {
    const int64_t allowance = (int64_t)1 << (18 + data->time_shift);
    int64_t taken = read_clock() - fixed_time_start, to_timer = time_to_next_timer();
    int64_t left = allowance - taken % allowance;
    if (to_timer >= 0 && to_timer <= left)
        return;
    rested += taken;
    rest(left);
}

void begin_fixed_time(void) {
    if (data->functions[TRAP])
        after_block(note_start);
}

void end_fixed_time(void) {
    if (data->functions[TRAP])
        after_block(use_up_allowance);
}

/* Whenever no core can run, QEMU moves the clock on to the next timer, and it does so too readily.
 * It takes a core that the runner has stopped at a fault for an idle one. And SysTick sets itself
 * again before it raises its interrupt, at which QEMU 7 moves on once more, and a tick is lost. But
 * it never passes a timer that is due, so one is put in the way. */
static void hold_clock(void) {
    int64_t to_timer = is_stopped() && !is_resting ? 0 : time_to_next_timer();
    if (to_timer >= 0)
        set_empty_timer(read_clock() + to_timer);
}

void follow_clocks(void) {
    follow(TRAP, (struct follower){enter_trap, leave_trap});
    follow(WAIT, (struct follower){enter_wait, leave_wait});
    follow(LEAN_WAIT, (struct follower){enter_wait, leave_wait});
    follow(WAIT_FOR_FILES, (struct follower){enter_poll, leave_poll});
    follow(GET_USAGE, (struct follower){enter_getrusage, NULL});
    call_when_idle(hold_clock);
}
