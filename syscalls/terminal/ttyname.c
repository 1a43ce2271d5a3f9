/* The name of a terminal. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "syscalls/file/file.h"

static int find_name(int fd, char *room, size_t size) {
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    if (!error)
        error =
            host_is_terminal(name.file) ? __semihost_terminal_name(name.file, room, size) : -ENOTTY;
    __semihost_leave(error);
    return -error;
}

OVERRIDABLE int ttyname_r(int fd, char *room, size_t size) {
    return find_name(fd, room, size);
}

OVERRIDABLE char *ttyname(int fd) {
    static char room[32];
    return find_name(fd, room, sizeof room) ? NULL : room;
}

OVERRIDABLE char *ctermid(char *room) {
    static char name[] = "/dev/tty";
    return room ? memcpy(room, name, sizeof name) : name;
}
