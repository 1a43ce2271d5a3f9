// The settings of a terminal: here, the master of a new pair.
// needs: service
#define _GNU_SOURCE
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

#include "put.h"

static void describe(int fd) {
    struct termios settings;
    SHOW(tcgetattr(fd, &settings));
    settings.c_cflag &= ~0x100f0000; /* CIBAUD, which glibc fills in by itself from 2.42 on. */
    printf("%x %x %x %x %d %d %d\n", settings.c_iflag, settings.c_oflag, settings.c_cflag,
           settings.c_lflag, settings.c_cc[VEOF], settings.c_cc[VTIME],
           cfgetospeed(&settings) == B115200);
}

int main(void) {
    struct termios settings;
    char name[4];
    int fd = open("/dev/ptmx", O_RDWR | O_NOCTTY);
    describe(fd);
    tcgetattr(fd, &settings);
    cfmakeraw(&settings);
    settings.c_cc[VTIME] = 5;
    SHOW(cfsetospeed(&settings, B115200) + tcsetattr(fd, TCSAFLUSH, &settings));
    describe(fd);
    SHOW(tcdrain(fd) + tcflush(fd, TCIOFLUSH) + tcflow(fd, TCOON));
    SHOW(tcflush(fd, 9));
    SHOW(tcsetattr(fd, 9, &settings));
    SHOW(tcgetattr(0, &settings));
    SHOW(tcgetattr(50, &settings));
    SHOW(ttyname(0) ? 0 : -1);
    SHOW(ttyname_r(fd, name, sizeof name) == ERANGE);
    printf("%s %s\n", ttyname(fd), ctermid(NULL));
}
