#include <signal.h>

#include "syscalls/call.h"

OVERRIDABLE int killpg(pid_t group, int number) {
    return group < 0 ? (int)__semihost_result(-EINVAL) : kill(-group, number);
}
