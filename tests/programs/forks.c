/* Forks, and has the child do what the first argument says. The parent prints how that has ended.
 */
#define _DEFAULT_SOURCE
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static const char *way;

static int is(const char *name) {
    return strstr(way, name) != NULL;
}

static __attribute__((noinline)) void go_wrong(void) {
    volatile char *volatile block = is("overrun") ? malloc(4) : NULL;
    if (is("abort"))
        abort();
    block[4] = 1; // NOLINT: the fault
}

static void fill_up(void) {
    int count = 0, gate[2];
    pid_t child, last = 0;
    pipe(gate);
    for (; (child = fork()) > 0; count++)
        last = child;
    if (!child) {
        close(gate[1]);
        _exit((int)read(gate[0], &count, 1));
    }
    printf("%d, then EAGAIN %d", count, errno == EAGAIN);
    fflush(stdout);
    kill(last, SIGKILL);
    wait(NULL);
    if (!(child = fork()))
        _exit(0);
    printf(", then room %d\n", child > 0);
    close(gate[1]);
    while (wait(NULL) > 0) {
    }
}

static void be_child(void) {
    if (is("redirect")) {
        freopen("log", "w", stderr);
        fputs("before\n", stderr);
        fflush(stderr);
    }
    if (is("null") || is("abort") || is("overrun"))
        go_wrong();
    if (is("reset"))
        *(volatile unsigned *)0xe000ed0c = 0x05fa0004;
    if (is("escape") && (setsid() < 0 || fork() < 0))
        _exit(1);
    if (is("spin")) {
        printf("spinning\n");
        for (;;) {
        }
    }
    if (is("daemon") && daemon(1, 0) == 0) {
        fclose(fopen("gate", "r"));
        fclose(fopen("done", "w"));
    }
    if (is("clock")) {
        struct timespec now, date;
        sleep(100);
        clock_gettime(CLOCK_MONOTONIC, &now);
        clock_gettime(CLOCK_REALTIME, &date);
        printf("%ld %ld %ld %ld\n", (long)now.tv_sec, (long)date.tv_sec % 1000, now.tv_nsec,
               (long)clock());
    }
    exit(7);
}

int main(int argc, char **argv) {
    int status;
    way = argc > 1 ? argv[1] : "";
    if (is("fill"))
        return fill_up(), 0;
    if (is("share")) {
        void *shared = mmap(NULL, 1, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
        printf("refused %d\n", shared == MAP_FAILED && errno == ENODEV);
    }
    if (is("remove") && (unlink(argv[0]) != 0 || chdir("/") != 0))
        return 1;
    if (is("clock"))
        sleep(50);
    pid_t child = is("alone") ? -1 : fork();
    if (!child)
        be_child();
    if (child < 0)
        printf("ENOSYS %d\n", errno == ENOSYS);
    else if (!is("leave") && wait(&status) == child)
        printf("%s %d\n", WIFEXITED(status) ? "status" : "signal",
               WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status));
    return 0;
}
