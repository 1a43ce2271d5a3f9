// An exec that fails returns. One that works ends the run with the command's status.
// needs: service
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

static void never(void) {
    puts("an exit function has run");
}

int main(void) {
    atexit(never);
    put("text", "no program");
    SHOW(execl("missing", "missing", (char *)NULL));
    SHOW(execv("text", (char *[]){"text", NULL}));
    chmod("text", 0755);
    SHOW(execve("text", (char *[]){"text", NULL}, (char *[]){NULL}));
    SHOW(execle("text/below", "text", (char *)NULL, (char *[]){NULL}));
    SHOW(execvp("no such program", (char *[]){"", NULL}));
    setenv("SET", "set", 1);
    fflush(stdout);
    /* The command sees the end of this pipe only if the program lets go of it. */
    int ends[2];
    pipe(ends);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    write(ends[1], "piped\n", 6);
    dup2(ends[0], 0);
    return execlp("sh", "sh", "-c", "cat; echo \"$SET [$0] [$1]\"; exit 42", "a b", "'; $(c)",
                  (char *)NULL);
}
