/* The host's errno, where that may be missing or another system's. */
#include "protocol/quirks/renode.h"

enum numbering { LINUX, BSD, WINDOWS, NUMBERINGS };
enum { GDB_ENAMETOOLONG = 91 };

/* The errors that standard/error.c knows, and EAGAIN. ENAMETOOLONG is the first. */
static const uint8_t numbers[][NUMBERINGS] = {
    {36, 63, 38}, {39, 66, 41},   {40, 62, 114}, {38, 78, 40}, {75, 84, 132},
    {122, 69, 0}, {116, 70, 0},   {95, 45, 129}, {84, 92, 42}, {35, 0, 36},
    {37, 77, 39}, {110, 60, 138}, {11, 35, 0},
};

/* Systems number the higher errors differently, and no operation says which one the host is. So a
 * name that is too long is opened, and the number that comes back gives the system away. */
static __attribute__((noinline)) enum numbering find_numbering(void) {
    char name[258];
    for (size_t i = 0; i < sizeof name; i++)
        name[i] = i + 1 < sizeof name ? 'x' : 0;
    intptr_t handle = semihost_sys_open(name, SEMIHOST_MODE_RB);
    if (handle != -1)
        semihost_sys_close(handle);
    int number = semihost_sys_errno();
    return number == numbers[0][LINUX] ? LINUX : number == numbers[0][BSD] ? BSD : WINDOWS;
}

/* 0 if there is none. */
static int number_on_linux(int number) {
    static uint8_t numbering_plus_one;
    if (number <= LAST_COMMON_ERROR || number == GDB_ENAMETOOLONG)
        return number;
    if (!numbering_plus_one)
        numbering_plus_one = find_numbering() + 1;
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        if (numbers[i][numbering_plus_one - 1] == number)
            return numbers[i][LINUX];
    return 0;
}

/* `fallback` is for a host that gives no reason. Its errno is then 0, -1, or the operation's own
 * number. */
static int error_or(int fallback) {
    int number = semihost_sys_errno();
    if (host_is_absent())
        return -ENODEV;
    if (number <= 0 || number == SEMIHOST_SYS_ERRNO)
        return fallback;
    return __semihost_translate_error(number_on_linux(number));
}

int __semihost_last_error(void) {
    return error_or(-EIO);
}

/* A file that cannot be read is most likely missing. */
int __semihost_open_error(enum semihost_mode mode) {
    int likely = mode == SEMIHOST_MODE_RB ? -ENOENT : -EIO, error = error_or(likely);
    return is_reason_for_failed_open(error) ? error : likely;
}
