/* Who the program is. */
#include "protocol/service/ask.h"

_Static_assert((int)HOST_PROCESS_GROUP == (int)SERVICE_PROCESS_GROUP,
               "the two lists are in one order");

int __semihost_id(enum host_id which) {
    return (int)ASK(SERVICE_ID, .numbers = {which});
}

int __semihost_groups(gid_t *groups, size_t room) {
    long size = ASK(SERVICE_GETGROUPS, .answer = groups, .room = room * sizeof *groups);
    return (int)(size < 0 ? size : size / (long)sizeof *groups);
}

int __semihost_umask(mode_t mask) {
    return (int)ASK(SERVICE_UMASK, .numbers = {mask});
}

int __semihost_limit(int resource, const struct host_limit *wanted, struct host_limit *old) {
    _Static_assert(sizeof *old == sizeof(struct service_limit), "it goes as it is");
    return (int)ASK(SERVICE_LIMIT, .numbers = {resource},
                    .last = {wanted, wanted ? sizeof *wanted : 0}, .answer = old,
                    .room = sizeof *old);
}

int __semihost_grouping(enum host_grouping call, int process, int group) {
    _Static_assert((int)HOST_SETSID == (int)SERVICE_SETSID, "the two lists are in one order");
    return (int)ASK(SERVICE_GROUPING, .numbers = {call, process, group});
}
