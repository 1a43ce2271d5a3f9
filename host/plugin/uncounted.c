/* The counters are copied when such work begins, and put back when it ends. */
#include "uncounted.h"

#include <stdlib.h>

#include "clock.h"
#include "data.h"
#include "follow.h"

static enum work { NOTHING, COMMAND_LINE, VARIABLE } under_way;
static uint64_t *saved;
static uint32_t saved_count;

/* A variable may be looked up at any time, and what other tasks do meanwhile must still count. */
bool is_uncounted(const struct span *span) {
    return under_way == COMMAND_LINE || (under_way == VARIABLE && span->reads_variables);
}

static bool begin(enum work work) {
    static uint32_t resets;
    if (!has_been_reset(&resets) && under_way)
        return false;
    under_way = work;
    free(saved);
    saved_count = data->counter_count;
    saved = allocate(saved_count * sizeof *saved);
    for (uint32_t i = 0; i < saved_count; i++)
        saved[i] = counters_of(data)[i].count;
    begin_fixed_time();
    return true;
}

static void end(void) {
    struct counter *counters = counters_of(data);
    for (uint32_t i = 0; i < data->counter_count; i++)
        if (is_uncounted(span_at(counters[i].address)))
            counters[i].count = i < saved_count ? saved[i] : 0;
    under_way = NOTHING;
    end_fixed_time();
}

static bool enter_command_line(struct call *call, struct call *outer) {
    (void)call, (void)outer;
    begin(COMMAND_LINE);
    return false;
}

static bool enter_program(struct call *call, struct call *outer) {
    (void)call, (void)outer;
    if (under_way == COMMAND_LINE)
        end();
    return false;
}

static bool enter_variable(struct call *call, struct call *outer) {
    (void)call, (void)outer;
    return begin(VARIABLE);
}

static void leave_variable(const struct call *call) {
    (void)call;
    end();
}

void follow_uncounted(void) {
    follow(GET_COMMAND_LINE, (struct follower){enter_command_line, NULL});
    follow(CONSTRUCT, (struct follower){enter_program, NULL});
    follow(MAIN, (struct follower){enter_program, NULL});
    follow(GET_VARIABLE, (struct follower){enter_variable, leave_variable});
}
