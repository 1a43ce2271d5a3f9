// fcntl and lockf, against a native process.
// needs: service
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

static int is_free(int byte) {
    char command[200];
    snprintf(command, sizeof command,
             "/usr/bin/python3 -Sc 'import fcntl; fcntl.lockf(open(\"f\", \"r+\"), 6, 1, %d)' 2>&-",
             byte);
    return system(command) == 0;
}

static void meet_the_other(int fd) {
    FILE *other =
        popen("exec /usr/bin/python3 -Suc 'import fcntl, os, time; f = open(\"f\", \"r+\");"
              "fcntl.lockf(f, 2, 5, 20); print(os.getpid()); open(\"go\").read()'",
              "r");
    int process = 0;
    fscanf(other, "%d", &process);
    struct flock range = {.l_type = F_RDLCK};
    SHOW(fcntl(fd, F_SETLK, &range));
    SHOW(fcntl(fd, F_GETLK, &range));
    SHOW(range.l_type == F_WRLCK && range.l_pid == process ? range.l_start * 100 + range.l_len
                                                           : -1);
    SHOW(lseek(fd, 22, SEEK_SET) + lockf(fd, F_TEST, -3));
    SHOW(lockf(fd, F_TLOCK, 1));
    put("go", "");
    SHOW(lockf(fd, F_LOCK, 1));
    SHOW(pclose(other));
}

int main(void) {
    int fd = open("f", O_RDWR | O_CREAT | O_CLOEXEC, 0644);
    mkfifo("go", 0600);
    SHOW(write(fd, "0123", 4) + lockf(fd, F_TLOCK, 2) + fcntl(fd, F_SETFD, FD_CLOEXEC));
    SHOW(is_free(3) * 10 + is_free(4));
    SHOW(close(dup(fd)) + is_free(4));
    SHOW(lockf(fd, F_LOCK, 0) + lockf(fd, F_ULOCK, 1) + is_free(4) * 10 + is_free(1000));
    SHOW(close(open("f", O_RDONLY)) + is_free(1000));
    meet_the_other(fd);

    int reader = open("f", O_RDONLY);
    SHOW(fcntl(reader, F_SETLK, &(struct flock){.l_type = F_WRLCK}));
    SHOW(fcntl(fd, F_SETLK, &(struct flock){.l_type = 77}));
    SHOW(flock(fd, LOCK_SH) + flock(reader, LOCK_SH | LOCK_NB));
    SHOW(flock(reader, LOCK_EX | LOCK_NB));
    SHOW(flock(fd, LOCK_UN) + flock(reader, LOCK_EX | LOCK_NB));
    SHOW(flock(fd, 0));
    return 0;
}
