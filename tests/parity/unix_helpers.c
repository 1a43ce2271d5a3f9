// readv, writev, ioctl, getrandom, users, waitpid, timegm and reopening a stream.
// needs: service
#define _GNU_SOURCE
#include <byteswap.h>
#include <endian.h>
#include <fcntl.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/random.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <sysexits.h>
#include <time.h>
#include <unistd.h>

#include "put.h"

static void vectors(void) {
    int ends[2], waiting = 0;
    char a[4] = "", b[9] = "";
    SHOW(pipe(ends) + writev(ends[1], (struct iovec[]){{"ab", 2}, {"", 0}, {"c", 1}}, 3));
    SHOW(ioctl(ends[0], FIONREAD, &waiting) ? -1 : waiting);
    SHOW(readv(ends[0], (struct iovec[]){{a, 3}, {b, 8}}, 2)); // It must not wait for the second.
    SHOW(write(ends[1], "defgh", 5) + readv(ends[0], (struct iovec[]){{a, 1}, {b, 8}}, 2));
    printf("%s %s\n", a, b);
    SHOW(writev(77, (struct iovec[]){{"ab", 2}, {"c", 1}}, 2));
    SHOW(ioctl(ends[0], TIOCGWINSZ, &(struct winsize){0}));
}

static void dates(void) {
    static const int fields[][3] = {{70, 0, 1},   {100, 1, 29},  {200, 1, 29},
                                    {69, 11, 31}, {120, -13, 0}, {-300, 25, 400}};
    setenv("TZ", "EAST-5", 1);
    tzset();
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        struct tm date = {.tm_year = fields[i][0], .tm_mon = fields[i][1], .tm_mday = fields[i][2]};
        date.tm_sec = -1;
        SHOW(timegm(&date) / 3600);
        printf("%d %d %d %d\n", date.tm_year, date.tm_yday, date.tm_wday, date.tm_sec);
    }
}

static void reopening(void) {
    FILE *file = fopen("f", "w");
    int fd = fileno(file);
    fputs("first", file);
    SHOW(freopen(NULL, "r", file) == file && fileno(file) == fd ? getc(file) : -1);
    SHOW(freopen(NULL, "a", file) ? fputs(" second", file) >= 0 : -1);
    SHOW(freopen(NULL, "rb", stdin) == stdin && freopen(NULL, "ab", stderr) == stderr);
    fputs("still there\n", stderr);
}

int main(void) {
    static char bytes[1000], zeros[20];
    vectors();
    dates();
    reopening();
    SHOW(getrandom(bytes, sizeof bytes, 0) + (memcmp(bytes + 980, zeros, 20) != 0));
    SHOW(getrandom(bytes, 1, 0x80));
    SHOW(waitpid(-1, NULL, WNOHANG));
    struct passwd entry, *root = getpwnam("root"), *found;
    printf("%d %s %s\n", (int)root->pw_uid, root->pw_dir, root->pw_shell);
    puts(getpwuid(0)->pw_name);
    SHOW(getpwnam_r("no such user", &entry, bytes, sizeof bytes, &found) + (found != NULL));
    SHOW(getpwuid_r(0, &entry, bytes, 5, &found) == ERANGE);
    SHOW(htobe16(1) + le32toh(2) + (be64toh(1) >> 50) + bswap_16(3) + (BYTE_ORDER == BIG_ENDIAN));
    return EX_USAGE;
}
