/* The descriptor that a waiting call will use. No other thread or handler may take it meanwhile. */
#include "libc/signal/signals.h"
#include "syscalls/file/file.h"

/* Only a program that opens files has this. */
#pragma weak __semihost_closes_on_exec

static long refuse(void) {
    return -EBADF;
}

typedef void any_function(void);
#define REFUSE(field) .field = (__typeof__(no_operations.field))(any_function *)refuse
static const struct file_operations no_operations = {REFUSE(read), REFUSE(write), REFUSE(seek),
                                                     REFUSE(release)};
static struct named_file placeholder = {{&no_operations, 0, 0}, {.number = CLOSED_HANDLE}};

void __semihost_reserve_descriptor(int fd) {
    bool is_free = fd >= 0 && fd < __semihost_descriptors.size && !file_of(fd);
    __semihost_receiver.reserved = (int16_t)(is_free ? fd + 1 : 0);
    if (is_free) {
        __semihost_descriptors.files[fd] = &placeholder.open;
        __semihost_closes_on_exec[fd] = true;
    }
}

void __semihost_free_reserved_descriptor(void) {
    int fd = __semihost_receiver.reserved - 1;
    if (file_of(fd) == &placeholder.open)
        __semihost_descriptors.files[fd] = NULL;
    __semihost_receiver.reserved = 0;
}
