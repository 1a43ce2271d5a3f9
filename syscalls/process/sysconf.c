#include <limits.h>
#include <time.h>
#include <unistd.h>

#include "syscalls/descriptor/table.h"
#include "syscalls/memory/heap.h"

enum {
    POSIX_2008 = 200809,
    LEAST_ROOM_FOR_ARGUMENTS = 131072,
    FIRST_ROOM_FOR_ACCOUNT = 1024,
    MOST_GROUPS = 65536, /* Some builds of newlib have a NGROUPS_MAX of their own. */
};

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
    case _SC_VERSION:
        return POSIX_2008;
    case _SC_ARG_MAX:
        return LEAST_ROOM_FOR_ARGUMENTS;
    case _SC_GETPW_R_SIZE_MAX:
    case _SC_GETGR_R_SIZE_MAX:
        return FIRST_ROOM_FOR_ACCOUNT;
    case _SC_IOV_MAX:
        return IOV_MAX;
    case _SC_HOST_NAME_MAX:
        return HOST_NAME_MAX;
    case _SC_LINE_MAX:
        return LINE_MAX;
    case _SC_LOGIN_NAME_MAX:
        return LOGIN_NAME_MAX;
    case _SC_NGROUPS_MAX:
        return MOST_GROUPS;
    case _SC_TTY_NAME_MAX:
        return TTY_NAME_MAX;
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
