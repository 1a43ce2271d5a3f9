#include <fcntl.h>
#include <unistd.h>

#include "syscalls/hooks.h"

OVERRIDABLE int daemon(int keeps_directory, int keeps_streams) {
    pid_t child = fork();
    if (child > 0)
        _exit(0);
    if (child < 0 || setsid() < 0 || (!keeps_directory && chdir("/") != 0))
        return -1;
    if (keeps_streams)
        return 0;
    int nothing = open("/dev/null", O_RDWR);
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        if (nothing < 0 || dup2(nothing, fd) < 0)
            return -1;
    return nothing > STDERR_FILENO ? close(nothing) : 0;
}
