// A child redirects its output and execs: it keeps its id, and close-on-exec shows when it has.
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static void run(const char *program) {
    int output[2], input[2], failure[2], error = 0, status = 0;
    pipe(output);
    pipe(input);
    pipe(failure);
    fcntl(failure[1], F_SETFD, FD_CLOEXEC);
    fflush(stdout);
    pid_t child = fork();
    if (child < 0)
        exit(1);
    if (!child) {
        dup2(input[0], 0);
        dup2(output[1], 1);
        setenv("WORD", "inherited", 1);
        execlp(program, program, "-c", "read n; echo $$ $WORD; exit $n", (char *)NULL);
        error = errno;
        write(failure[1], &error, sizeof error);
        _exit(127);
    }
    close(output[1]);
    close(failure[1]);
    read(failure[0], &error, sizeof error); /* The command is still waiting for its input. */
    write(input[1], "6\n", 2);
    char word[20] = "nothing";
    int id = 0;
    FILE *stream = fdopen(output[0], "r");
    fscanf(stream, "%d %19s", &id, word);
    waitpid(child, &status, 0);
    printf("%s: absent %d, same id %d, %s, status %d\n", program, error == ENOENT, id == child,
           word, WEXITSTATUS(status));
}

int main(void) {
    run("sh");
    run("./absent");
}
