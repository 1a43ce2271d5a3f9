// After clearenv nothing comes back from the host, for the program or for its commands.
// env: SEEN=1 UNSEEN=2
// needs: service
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    printf("%s\n", getenv("SEEN"));
    printf("%d\n", clearenv());
    printf("%d %d\n", !getenv("SEEN"), !getenv("UNSEEN"));
    fflush(stdout);
    system("echo \"[$SEEN$UNSEEN]\"");
    setenv("UNSEEN", "new", 0);
    int status = system("echo \"[$SEEN$UNSEEN]\"; exit 3");
    printf("%d %d %d\n", WIFEXITED(status), WEXITSTATUS(status), WIFSIGNALED(status));
    const int statuses[] = {0, 0x9, 0x8b, 0x137f, 0xff00, 0xffff};
    for (size_t i = 0; i < sizeof statuses / sizeof *statuses; i++) {
        status = statuses[i];
        printf("%d%d%d%d %d %d\n", WIFEXITED(status), WIFSIGNALED(status), WIFSTOPPED(status),
               WIFCONTINUED(status), WTERMSIG(status), WSTOPSIG(status));
    }
}
