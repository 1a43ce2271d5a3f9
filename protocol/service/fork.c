#include "protocol/service/fork.h"

#include "protocol/service/ask.h"

static int64_t uptime_at_fork, uptime_offset;

/* In place of the weak one in protocol/quirks/clock.c. Each emulator's clock starts at 0. */
int64_t __semihost_careful_uptime(void) {
    int64_t now = __semihost_uptime_of_host();
    return now < 0 ? now : now + uptime_offset;
}

int __semihost_ask_origin(struct service_snapshot *snapshot) {
    return (int)ASK(SERVICE_ORIGIN, .answer = snapshot, .room = sizeof *snapshot);
}

int __semihost_ask_for_snapshot(struct service_snapshot *snapshot) {
    __semihost_service_date(); /* The emulator's date is read once, and the child's would be off. */
    int error = (int)ASK(SERVICE_SNAPSHOT, .answer = snapshot, .room = sizeof *snapshot);
    uptime_at_fork = __semihost_careful_uptime();
    return error;
}

int __semihost_ask_to_fork(bool awaits_exec) {
    return (int)ASK(SERVICE_FORK, .numbers = {awaits_exec});
}

void __semihost_meet_new_host(void) {
    __semihost_forget_channel();
    for (int stream = 0; stream < 3; stream++)
        leave_to_service(stream);
    int64_t age = 0;
    ASK(SERVICE_ORIGIN, .numbers = {true}, .answer = &age, .room = sizeof age);
    __semihost_least_uptime = 0;
    uptime_offset = uptime_at_fork + age - __semihost_uptime_of_host();
}
