// timegm, getpagesize, flockfile and <endian.h>.
#define _GNU_SOURCE
#include <endian.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>
int main(void) {
    struct tm date = {.tm_year = 100, .tm_mday = 2};
    flockfile(stdout);
    printf("%ld %d %x\n", (long)timegm(&date), getpagesize() > 0, (unsigned)be32toh(1));
    funlockfile(stdout);
}
