// Results of newlib's that ordinary programs would trip over, and small additions to it.
// libc: full
#define _GNU_SOURCE
#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <uchar.h>

#include "put.h"

int main(int argc, char **argv) {
    long long value = 0;
    SHOW(sscanf("5000000000", "%lld", &value) + errno + (value == 5000000000));
    SHOW(sscanf("99999999999999999999", "%lld", &value) + errno);
    int (*volatile single)(float) = isinff, (*volatile twice)(double) = isinf;
    printf("%d %d %d %d\n", single(INFINITY), single(-INFINITY), twice(-INFINITY), twice(-1));
    void *volatile small = aligned_alloc(1, 16);
    SHOW(small != NULL);
    errno = 0;
    puts(strerror(5000));
#ifdef __GLIBC__ /* Before 2.32 it gets this one wrong. */
    printf("Unknown error %d\n", INT_MIN);
#else
    puts(strerror(INT_MIN));
#endif
    printf("%d\n", errno);
    const char *slash = strrchr(argv[argc - 1], '/');
    SHOW(strcmp(program_invocation_name, argv[0]));
    SHOW(strcmp(program_invocation_short_name, slash ? slash + 1 : argv[0]));
    struct timespec now;
    SHOW(timespec_get(&now, TIME_UTC) + (now.tv_sec > 1000000000) + timespec_get(&now, 77));
    SHOW(secure_getenv("NOT_SET") == NULL);
    SHOW(_POSIX_ARG_MAX + _POSIX2_LINE_MAX + HOST_NAME_MAX + LINE_MAX +
         (LONG_BIT == 8 * sizeof(long)));
    char16_t half = 0;
    char text[8] = "";
    SHOW(mbrtoc16(&half, "a", 1, &(mbstate_t){0}) + half + c32rtomb(text, 'b', &(mbstate_t){0}) +
         *text);
#if defined(O_BINARY) && O_BINARY
    puts("this is DOS");
#endif
    errno = 5000;
    perror("perror");
}
