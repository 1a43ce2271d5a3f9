// waitpid tells an exit from a signal, a fault or an abort, as a death test needs.
#include <assert.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void at_end(void) {
    puts("  exit function");
}

int main(void) {
    static const char *const names[] = {"exit", "_exit", "exit 139", "abort",
                                        "null", "raise", "assert",   "return"};
    static const int signals[] = {0, 0, 0, SIGABRT, SIGSEGV, SIGUSR1, SIGABRT, 0};
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    for (int way = 0; way < 8; way++) {
        fflush(stdout);
        pid_t child = fork();
        if (!child) {
            volatile int *volatile nowhere = NULL;
            atexit(at_end);
            freopen("/dev/null", "w", stderr);
            switch (way) {
            case 0:
                exit(3);
            case 1:
                _exit(256 + 4);
            case 2:
                _exit(139);
            case 3:
                abort();
            case 4:
                *nowhere = 1;
                break;
            case 5:
                raise(SIGUSR1);
                break;
            case 6:
                assert(way != 6);
            }
            return 7;
        }
        int status = 0;
        if (waitpid(child, &status, 0) != child)
            return 1;
        if (WIFEXITED(status))
            printf("%s: exited with %d\n", names[way], WEXITSTATUS(status));
        else
            printf("%s: the right signal %d\n", names[way], WTERMSIG(status) == signals[way]);
    }
}
