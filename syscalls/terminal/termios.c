/* The calls of <termios.h>. */
#include <termios.h>

#include "syscalls/file/file.h"

/* Linux's requests. There is one that sets for each of TCSANOW, TCSADRAIN and TCSAFLUSH. */
enum { GET = 0x5401, FIRST_SET, BREAK_OR_DRAIN = 0x5409, FLOW, FLUSH };

static int control(int fd, int request, int argument, const void *wanted, void *present) {
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    if (!error)
        error = __semihost_control_terminal(name.file, request, argument, wanted, present);
    if (error == -ENOSYS && !host_is_terminal(name.file))
        error = -ENOTTY;
    return (int)__semihost_leave(error);
}

OVERRIDABLE int tcgetattr(int fd, struct termios *settings) {
    struct termios present = {0};
    if (control(fd, GET, 0, NULL, &present) != 0)
        return -1;
    *settings = present;
    return 0;
}

OVERRIDABLE int tcsetattr(int fd, int when, const struct termios *settings) {
    if (when < TCSANOW || when > TCSAFLUSH)
        return (int)__semihost_result(-EINVAL);
    return control(fd, FIRST_SET + when, 0, settings, NULL);
}

OVERRIDABLE int tcdrain(int fd) {
    return control(fd, BREAK_OR_DRAIN, 1, NULL, NULL);
}

OVERRIDABLE int tcsendbreak(int fd, int duration) {
    (void)duration;
    return control(fd, BREAK_OR_DRAIN, 0, NULL, NULL);
}

OVERRIDABLE int tcflow(int fd, int action) {
    return control(fd, FLOW, action, NULL, NULL);
}

OVERRIDABLE int tcflush(int fd, int queue) {
    return control(fd, FLUSH, queue, NULL, NULL);
}

/* As on Linux, one speed serves both directions. */
static int set_speed(struct termios *settings, speed_t speed) {
    if (speed & ~CBAUD)
        return (int)__semihost_result(-EINVAL);
    settings->c_cflag = (settings->c_cflag & ~CBAUD) | speed;
    return 0;
}

OVERRIDABLE speed_t cfgetispeed(const struct termios *settings) {
    return settings->c_cflag & CBAUD;
}

OVERRIDABLE speed_t cfgetospeed(const struct termios *settings) {
    return settings->c_cflag & CBAUD;
}

OVERRIDABLE int cfsetispeed(struct termios *settings, speed_t speed) {
    return speed == B0 ? 0 : set_speed(settings, speed); /* Here B0 means that of the output. */
}

OVERRIDABLE int cfsetospeed(struct termios *settings, speed_t speed) {
    return set_speed(settings, speed);
}

OVERRIDABLE int cfsetspeed(struct termios *settings, speed_t speed) {
    return set_speed(settings, speed);
}

OVERRIDABLE void cfmakeraw(struct termios *settings) {
    settings->c_iflag &= ~(IGNBRK | BRKINT | PARMRK | ISTRIP | INLCR | IGNCR | ICRNL | IXON);
    settings->c_oflag &= ~OPOST;
    settings->c_lflag &= ~(ECHO | ECHONL | ICANON | ISIG | IEXTEN);
    settings->c_cflag = (settings->c_cflag & ~(CSIZE | PARENB)) | CS8;
    settings->c_cc[VMIN] = 1;
    settings->c_cc[VTIME] = 0;
}
