// Random bytes, and files whose length says nothing.
// needs: devices
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    char a[257], b[32];
    SHOW(getentropy(a, 256) + getentropy(b, sizeof b));
    SHOW(memcmp(a, b, sizeof b) != 0);
    SHOW(getentropy(a, sizeof a));
    SHOW(read(open("/dev/zero", O_RDONLY), a, 100));
    SHOW(write(open("/dev/null", O_WRONLY | O_APPEND), a, 100));
    static const char *const names[] = {"/proc/version", "/sys/devices/system/cpu/online"};
    for (int i = 0; i < 2; i++) {
        FILE *f = fopen(names[i], "r");
        for (int c; f && (c = getc(f)) != EOF;)
            putchar(c);
        SHOW(f && ferror(f));
    }
    FILE *errors = fopen("/dev/stderr", "a");
    return fputs("by name\n", errors) < 0 || fclose(errors);
}
