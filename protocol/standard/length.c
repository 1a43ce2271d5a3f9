/* The length of an open file, on hosts where SYS_FLEN fails, lies or wraps. */
#include <limits.h>

#include "protocol/standard/quirks.h"

/* 1 if the file has a byte at `offset`, 0 if not. */
static int has_byte(struct host_file *file, uintptr_t offset) {
    char byte;
    file->position = -1;
    if (semihost_sys_seek(file->handle, offset) != 0)
        return __semihost_last_error();
    size_t left = semihost_sys_read(file->handle, &byte, 1);
    return left > 1 ? -EIO : left == 0;
}

/* Bisects by one-byte reads, trying the last known length first. */
static long measure(struct host_file *file) {
    unsigned long low = 0, high = (unsigned long)LONG_MAX + 1, step = 1;
    unsigned long probe = file->known_length ? file->known_length - 1 : 0;
    while (low < high) {
        int found = has_byte(file, probe);
        if (found < 0)
            return found;
        if (found)
            low = probe + 1;
        else
            high = probe;
        unsigned long half = (high - low) / 2;
        probe = low + (step - 1 < half ? step - 1 : half);
        if (step <= half)
            step *= 2;
    }
    return low > LONG_MAX ? -EOVERFLOW : (long)low;
}

static long ask(struct host_file *file) {
    /* QEMU 7 with target=gdb fails SYS_FLEN on every file that is not empty. */
    intptr_t length = __semihost_host_is(HOST_FALSE_FLEN) ? -1 : semihost_sys_flen(file->handle);
    if (length == -1 && file->readable)
        return measure(file);
    if (length == -1)
        return file->length_checked ? file->known_length : -EIO;
    if (length < 0)
        return -EOVERFLOW;
    /* Every host cuts the length to 32 bits for a 32-bit caller, so a file of 4 GiB and 5 bytes
     * seems to have 5. They can seek almost to 4 GiB, though, and a byte there gives it away. */
    if (sizeof(uintptr_t) == 4 && file->readable && !file->length_checked) {
        if (has_byte(file, UINTPTR_MAX - 1) == 1)
            return -EOVERFLOW;
        file->length_checked = true;
    }
    return length;
}

long __semihost_standard_length(struct host_file *file) {
    if (!file->seekable || file->device)
        return 0;
    long length = ask(file);
    if (length >= 0)
        file->known_length = length;
    return length;
}
