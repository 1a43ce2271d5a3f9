/* Semaphores that have names. */
#include "protocol/service/ask.h"

int __semihost_open_semaphore(const char *name, int flags, mode_t mode, unsigned value) {
    return (int)ASK(SERVICE_SEM_OPEN, .numbers = {flags, (long)mode, (long)value},
                    .last = bytes_of(name));
}

int __semihost_unlink_semaphore(const char *name) {
    return (int)ASK(SERVICE_SEM_UNLINK, .last = bytes_of(name));
}

int __semihost_use_semaphore(int semaphore, enum host_use use) {
    _Static_assert((int)HOST_SEM_GETVALUE == (int)SERVICE_SEM_GETVALUE,
                   "the lists are in one order");
    return (int)ASK(SERVICE_SEM_USE, .numbers = {semaphore, use});
}
