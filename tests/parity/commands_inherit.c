// A command has the program's descriptors, offsets, directory, umask and environment.
// needs: service
// env: KEPT=kept GONE=here
// stdin: one\ntwo\n
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

static void descriptors(void) {
    int a = open("a", O_RDWR | O_CREAT, 0644), b = creat("b", 0644);
    int hidden = open("hidden", O_WRONLY | O_CREAT | O_CLOEXEC, 0644);
    SHOW(write(a, "before ", 7));
    SHOW(system("printf command >&3"));
    SHOW(write(a, " after", 6) + lseek(a, 0, SEEK_CUR));
    SHOW(dup2(a, 9) + dup2(b, a) + dup2(9, b) + close(9)); // They change places.
    SHOW(system("echo to-b >&3; echo to-a >&4"));
    SHOW(hidden + (system("exec 2>&-; echo leaked >&5") != 0));
    system("cd /dev/fd; for fd in *; do [ $fd -lt 10 ] || echo stray $fd; done");
    close(a), close(b);
}

static void pipes(void) {
    static char block[100000];
    FILE *first = popen("wc -c >first", "w"), *second = popen("cat >second", "we");
    fwrite(block, 1, sizeof block, first);
    fputs("second\n", second);
    SHOW(pclose(first)); // It would wait for ever if the second held its pipe.
    SHOW(pclose(second));
    FILE *endless = popen("exec yes", "r");
    SHOW(fread(block, 1, sizeof block, endless) + pclose(endless));
    SHOW(pclose(popen("exec 2>&-; no-such-command", "r")));
    SHOW(popen("true", "rw") ? 0 : -1);
}

int main(void) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    descriptors();
    pipes();
    SHOW(mkdir("it's here", 0777) + chdir("it's here"));
    umask(027);
    setenv("ADDED", "a 'b' $c\nd", 1);
    unsetenv("GONE");
    SHOW(
        system("basename \"$(pwd)\"; umask; echo \"$KEPT ${GONE-unset} $ADDED\"; read x; echo $x"));
    SHOW(getchar());
    char command[40];
    snprintf(command, sizeof command, "[ $PPID = %d ]", (int)getpid());
    SHOW(system(command));
    for (int i = 0; i < 20; i++) // Neither may overtake the other.
        printf("%d\n", i), system("echo command");
    return 0;
}
