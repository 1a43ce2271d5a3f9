// Children live side by side, wait finds each and nothing else, and an orphan outlives its parent.
#include <errno.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CHILDREN = 6 };

int main(void) {
    int gate[2], news[2], status, matched = 0;
    pid_t children[CHILDREN], ended;
    char byte = '?';
    pipe(gate);
    for (int i = 0; i < CHILDREN; i++)
        if (!(children[i] = fork())) {
            close(gate[1]);
            read(gate[0], &byte, 1);
            _exit(wait(NULL) == -1 && errno == ECHILD ? 10 + i
                                                      : 1); /* It has no child of its own. */
        }
    printf("none has ended: %d\n", waitpid(-1, &status, WNOHANG) == 0);
    fflush(stdout);
    close(gate[1]);
    while ((ended = wait(&status)) > 0)
        for (int i = 0; i < CHILDREN; i++)
            matched += ended == children[i] && WEXITSTATUS(status) == 10 + i;
    printf("matched %d, then ECHILD %d\n", matched, errno == ECHILD);
    fflush(stdout);

    pipe(gate);
    pipe(news);
    if (!fork()) {
        close(gate[1]);
        if (!fork()) {
            read(gate[0], &byte, 1);
            write(news[1], "o", 1);
        }
        _exit(0);
    }
    close(news[1]);
    wait(NULL);
    close(gate[1]);
    read(news[0], &byte, 1);
    printf("from the orphan: %c\n", byte);
}
