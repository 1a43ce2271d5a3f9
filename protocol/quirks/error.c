/* The host's errno, in the C library's numbering. */
#include "protocol/quirks/quirks.h"

enum numbering { LINUX, BSD, WINDOWS, NUMBERINGS };
enum { LAST_COMMON = 34, GDB_ENAMETOOLONG = 91 };

static const struct {
    uint8_t ours, theirs[NUMBERINGS];
} errors[] = {
    {ENAMETOOLONG, {36, 63, 38}}, {ENOTEMPTY, {39, 66, 41}},  {ELOOP, {40, 62, 114}},
    {ENOSYS, {38, 78, 40}},       {EOVERFLOW, {75, 84, 132}}, {EDQUOT, {122, 69, 0}},
    {ESTALE, {116, 70, 0}},       {ENOTSUP, {95, 45, 129}},   {EILSEQ, {84, 92, 42}},
    {EDEADLK, {35, 0, 36}},       {ENOLCK, {37, 77, 39}},     {ETIMEDOUT, {110, 60, 138}},
    {EAGAIN, {0, 35, 0}},
};

/* Systems number the errors above 34 differently, and no operation says which one the host is. So
 * a name that is too long is opened, and the number that comes back gives the system away. */
static __attribute__((noinline)) enum numbering find_numbering(void) {
    char name[258];
    for (size_t i = 0; i < sizeof name; i++)
        name[i] = i + 1 < sizeof name ? 'x' : 0;
    intptr_t handle = semihost_sys_open(name, SEMIHOST_MODE_RB);
    if (handle != -1)
        semihost_sys_close(handle);
    int number = semihost_sys_errno();
    if (number == errors[0].theirs[LINUX])
        return LINUX;
    return number == errors[0].theirs[BSD] ? BSD : WINDOWS;
}

/* `fallback` is for a host that gives no reason. Its errno is 0, or the -1 that OpenOCD's starts
 * at, or the operation's own number. */
static int error_or(int fallback) {
    int number = semihost_sys_errno();
    if (host_is_absent())
        return -ENODEV;
    if (number <= 0 || number == SEMIHOST_SYS_ERRNO)
        return fallback;
    if (number <= LAST_COMMON)
        return -number;
    if (number == GDB_ENAMETOOLONG)
        return -ENAMETOOLONG;

    static uint8_t numbering_plus_one;
    if (!numbering_plus_one)
        numbering_plus_one = find_numbering() + 1;
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++)
        if (errors[i].theirs[numbering_plus_one - 1] == number)
            return -errors[i].ours;
    return -EIO;
}

int __semihost_last_error(void) {
    return error_or(-EIO);
}

/* A file that cannot be read is most likely missing. Renode gives EINVAL whatever the reason. */
int __semihost_open_error(enum semihost_mode mode) {
    int likely = mode == SEMIHOST_MODE_RB ? -ENOENT : -EIO, error = error_or(likely);
    return error == -EINVAL ? likely : error;
}
