#include <sys/resource.h>

#include "protocol/record.h"
#include "syscalls/call.h"

OVERRIDABLE int getrusage(int who, struct rusage *usage) {
    RECORD_ADDRESS(getrusage);
    __semihost_lock();
    bool known = who == RUSAGE_SELF || who == RUSAGE_CHILDREN;
    return (int)__semihost_leave(known ? __semihost_usage(who == RUSAGE_CHILDREN, usage) : -EINVAL);
}
