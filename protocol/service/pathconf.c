#include <unistd.h>

#include "protocol/service/ask.h"

#ifdef _NEWLIB_VERSION
#define SAME_NUMBER(name, number) _Static_assert((name) == (number), #name);
SERVICE_PATH_LIMITS(SAME_NUMBER)
#endif

int __semihost_path_limit(const struct host_name *name, int which, long *limit) {
    int64_t real;
    int error = (int)ASK_ABOUT(name, SERVICE_PATHCONF, .numbers = {which}, .answer = &real,
                               .room = sizeof real);
    if (!error)
        *limit = (long)real;
    return error;
}
