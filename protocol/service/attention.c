#include "protocol/service/attention.h"

#include <unistd.h>

#include "protocol/quirks/quirks.h"
#include "protocol/service/ask.h"

RECORD_FACT("signals");

struct attention __semihost_attention;

void __semihost_attend(void) {
    struct attention *own = &__semihost_attention;
    struct service_attention answer;
    if (ASK(SERVICE_ATTEND, .numbers = {(long)own->handled, (long)own->held, own->is_impatient},
            .answer = &answer, .room = sizeof answer) != 0)
        return;
    own->is_given = true;
    own->has_seed = answer.has_seed;
    own->seed = answer.seed;
    intptr_t bell =
        own->bell || !*answer.bell ? -1 : semihost_sys_open(answer.bell, SEMIHOST_MODE_RB);
    if (bell != -1)
        own->bell = bell;
    leave_to_service(STDIN_FILENO); /* Nothing can interrupt the emulator's own read. */
    /* That is slower, so output goes that way only where a full pipe could hold a thread up. */
    for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++)
        if (own->is_impatient && own->bell && (answer.may_fill >> stream & 1))
            leave_to_service(stream);
}

int __semihost_await(long nanoseconds, bool for_files, struct service_news *news) {
    return (int)ASK(SERVICE_AWAIT, .numbers = {nanoseconds, for_files}, .answer = news,
                    .room = sizeof *news);
}

void __semihost_send_alarm(struct service_alarm alarm) {
    ASK(SERVICE_PASS_ALARM, .last = {&alarm, sizeof alarm});
}
