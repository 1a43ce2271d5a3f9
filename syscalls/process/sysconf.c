#include <time.h>
#include <unistd.h>

#include "syscalls/descriptor/table.h"
#include "syscalls/memory/heap.h"

OVERRIDABLE long sysconf(int which) {
    switch (which) {
    case _SC_CLK_TCK:
        return CLOCKS_PER_SEC;
    case _SC_OPEN_MAX:
        return DESCRIPTOR_LIMIT;
    case _SC_PAGESIZE:
        return PAGE_BYTES;
    case _SC_NPROCESSORS_CONF:
    case _SC_NPROCESSORS_ONLN:
        return 1;
    default:
        return __semihost_result(-EINVAL);
    }
}

OVERRIDABLE int getpagesize(void) {
    return PAGE_BYTES;
}

OVERRIDABLE int getdtablesize(void) {
    return DESCRIPTOR_LIMIT;
}
