// stdin: abcdef
// Parent and child share standard input. A daemon lets go of its streams, so the run can end.
#define _DEFAULT_SOURCE
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    char text[3] = "";
    int news[2], gate[2];
    if (!fork()) {
        read(0, text, 2);
        printf("child %s\n", text);
        fflush(stdout);
        int kept = dup(1);
        close(1);
        dprintf(kept, "closed %d, but not its copy\n", (int)write(1, "x", 1));
        _exit(0);
    }
    wait(NULL);
    read(0, text, 2);
    printf("parent %s\n", text);
    fflush(stdout);

    pipe(news);
    pipe(gate);
    if (!fork()) {
        char folder[8];
        pid_t session = getsid(0);
        close(gate[1]);
        if (daemon(0, 0) != 0)
            _exit(1);
        puts("to nowhere");
        fflush(stdout);
        dprintf(news[1], "%s%d", getcwd(folder, sizeof folder), getsid(0) != session);
        read(gate[0], text, 1);
        _exit(0);
    }
    wait(NULL);
    read(news[0], text, 2);
    printf("daemon %s\n", text);
}
