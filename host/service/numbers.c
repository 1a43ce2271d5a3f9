#include "numbers.h"

#include <errno.h>
#include <fcntl.h>

#include "protocol/service/wire.h"

/* Each list ends in a pair whose target number is 0. */
struct pair {
    int host, target;
};

#define PAIR(name, number) {name, number},
/* clang-format off */
static const struct pair open_flags[] = {
    SERVICE_OPEN_FLAGS(PAIR) {O_TMPFILE, SERVICE_O_NAMELESS}, {0}};
static const struct pair at_flags[] = {SERVICE_AT_FLAGS(PAIR) {0}};
static const struct pair lock_commands[] = {SERVICE_LOCK_COMMANDS(PAIR) {0}};
static const struct pair lock_types[] = {SERVICE_LOCK_TYPES(PAIR) {0}};
static const struct pair errors[] = {SERVICE_ERRORS(PAIR) {0}};
/* clang-format on */

static int flags_for_host(const struct pair *pair, int64_t flags) {
    int result = 0;
    for (; pair->target; pair++)
        result |= flags & pair->target ? pair->host : 0;
    return result;
}

static int for_host(const struct pair *pair, int64_t number) {
    while (pair->target && pair->target != number)
        pair++;
    return pair->target ? pair->host : -1;
}

static int for_target(const struct pair *pair, int number, int otherwise) {
    while (pair->target && pair->host != number)
        pair++;
    return pair->target ? pair->target : otherwise;
}

int access_mode(int64_t flags) {
    return (int)(flags & (O_WRONLY | O_RDWR));
}

int open_flags_for_host(int64_t flags) {
    return access_mode(flags) | flags_for_host(open_flags, flags);
}

int open_flags_for_target(int flags) {
    int result = 0;
    for (const struct pair *pair = open_flags; pair->target; pair++)
        result |= (flags & pair->host) == pair->host ? pair->target : 0;
    return result & ~SERVICE_O_NAMELESS;
}

int at_flags_for_host(int64_t flags) {
    return flags_for_host(at_flags, flags);
}

int lock_command_for_host(int64_t command) {
    return for_host(lock_commands, command);
}

int lock_type_for_host(int64_t type) {
    return for_host(lock_types, type);
}

int lock_type_for_target(int type) {
    return for_target(lock_types, type, -1);
}

int error_for_target(int error) {
    if (error == SERVICE_NUMBER_TAKEN || error == SERVICE_PAST_LIMIT)
        return error;
    return error > 0 && error <= ERANGE ? error : for_target(errors, error, EIO);
}
