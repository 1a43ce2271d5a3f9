/* The length of an open file, on hosts where SYS_FLEN fails, lies or wraps. A wrong length would
 * put data in the wrong place. So the host's answers are checked by reading, until it has shown
 * that it gives right ones. */
#include <limits.h>

#include "protocol/quirks/pyocd.h"
#include "protocol/quirks/st_util.h"

/* A constant answer can be right by chance, so it takes two different lengths to earn trust. */
static long first_right_answer;
static enum { UNPROVEN, PROVEN, DISPROVEN } record;

bool __semihost_trusts_lengths(void) {
    return record == PROVEN || has_quirk(QUIRK_TRUE_LENGTHS);
}

long __semihost_claimed_length(struct host_file *file) {
    if (record == DISPROVEN || has_quirk(QUIRK_FALSE_LENGTHS))
        return NO_LENGTH;
    intptr_t length = semihost_sys_flen(file->handle);
    /* A host may fail on every file that is not empty. One that lacks the operation
     * may give its number, and then gives it for a handle that is not open too. */
    if (length == -1 || (length == SEMIHOST_SYS_FLEN && !__semihost_trusts_lengths() &&
                         semihost_sys_flen(-1) == SEMIHOST_SYS_FLEN))
        return NO_LENGTH;
    return length < 0 ? -EOVERFLOW : length;
}

/* 1 if the file has a byte at `offset`, 0 if not. The specification leaves a seek past the end
 * undefined, but there is no other way to measure a file. Every known host passes it to its own
 * lseek. One that stopped at the end would read nothing too, and one that refused gives an error.
 */
static int has_byte(struct host_file *file, uintptr_t offset) {
    room_for_one_byte room;
    if ((long)offset < 0 || file->position != (long)offset) {
        file->position = -1;
        if (semihost_sys_seek(file->handle, offset) != 0)
            return __semihost_last_error();
    }
    size_t left = semihost_sys_read(file->handle, &room, 1);
    file->position = left > 1 || offset >= LONG_MAX ? -1 : (long)offset + !left;
    return left > 1 ? -EIO : left == 0;
}

/* Bisects by one-byte reads, trying the length `guess` first. */
static long measure(struct host_file *file, long guess) {
    unsigned long low = 0, high = (unsigned long)LONG_MAX + 1, step = 1;
    unsigned long probe = guess ? guess - 1 : 0;
    drop_stale_data(file);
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

static long check(struct host_file *file, long claimed) {
    long length = measure(file, claimed);
    if (length >= 0 && length != claimed)
        record = DISPROVEN;
    else if (length > 0 && !first_right_answer)
        first_right_answer = length;
    else if (length > 0 && length != first_right_answer)
        record = PROVEN;
    return length;
}

static long find(struct host_file *file) {
    long claimed = __semihost_claimed_length(file);
    if (!file->found.readable) /* Unless it appends, such a handle has emptied the file. */
        return claimed == NO_LENGTH && !file->found.host_appends ? file->found.known_length
                                                                 : claimed;
    if (claimed == NO_LENGTH)
        return measure(file, file->found.known_length);
    if (claimed < 0)
        return claimed;
    if (!__semihost_trusts_lengths())
        return check(file, claimed);
    /* Every host cuts the length to 32 bits for a 32-bit caller, so a file of 4 GiB and 5 bytes
     * seems to have 5. They can seek almost to 4 GiB, though, and a byte there gives it away. */
    if (sizeof(uintptr_t) == 4 && !file->found.is_short && has_byte(file, UINTPTR_MAX - 1) == 1)
        return -EOVERFLOW;
    file->found.is_short = true;
    return claimed;
}

long __semihost_careful_length(struct host_file *file) {
    if (!file->seekable || file->found.device)
        return 0;
    long length = find(file);
    if (length >= 0)
        file->found.known_length = length;
    return length;
}
