/* usage: only_prints FIRST
 * The default link on Renode 1.16.1. Any call may be the one that has to recognise the host, so
 * FIRST names the group to begin with. */
#include <semihost.h>
#include <sys/wait.h>

#include "library.h"
#include "protocol/host.h"
#include "scripted_host.h"

static void output(void) {
    CHECK(target__write(2, "error, ", 7) == 7 && target__write(1, "output and more", 6) == 6);
    CHECK(target__write(1, "none", 0) == 0 && strcmp(host.output[0], "error, output") == 0);
}

static void input(void) {
    char line[32], *entry;
    CHECK(target__read(0, line, sizeof line) == 0);
    CHECK(__semihost_careful_command_line(line, sizeof line) == LINE_WHOLE && !line[0]);
    CHECK(host_variable("HOME", &entry) == -ENOENT && semihost_features() == 0);
}

static void files(void) {
    char bytes[64];
    FAILS(target__open("f", O_WRONLY | O_CREAT | O_TRUNC), ENOSYS);
    FAILS(target__open("f", O_RDONLY), ENOSYS);
    FAILS(target__stat("f", &(struct stat){0}), ENOSYS);
    FAILS(target_access("f", F_OK), ENOSYS);
    FAILS(target_truncate("f", 0), ENOSYS);
    FAILS(target_rename("f", "g"), ENOSYS);
    FAILS(target__unlink("f"), ENOSYS);
    FAILS(target_mkdir("d", 0777), ENOSYS);
    FAILS(target_rmdir("d"), ENOSYS);
    FAILS(target_system("true"), ENOSYS);
    FAILS(target_getentropy(bytes, sizeof bytes), ENOSYS);
    CHECK(!target_getcwd(bytes, sizeof bytes) && errno == ENOSYS);
}

static void clocks(void) {
    FAILS(target_clock_gettime(CLOCK_MONOTONIC, &(struct timespec){0}), ENOSYS);
    FAILS(target_clock_gettime(CLOCK_REALTIME, &(struct timespec){0}), ENOSYS);
    FAILS(target_usleep(1000), ENOSYS);
}

int main(int argc, char **argv) {
    enum { GROUPS = 4, PARKED = 99 };
    static const struct {
        const char *name;
        void (*run)(void);
    } groups[GROUPS] = {{"output", output}, {"input", input}, {"files", files}, {"clocks", clocks}};
    CHECK(argc == 2);
    choose_profile("renode-1.16");
    int first = 0, status;
    while (strcmp(groups[first].name, argv[1]) != 0)
        CHECK(++first < GROUPS);
    for (int i = 0; i < GROUPS; i++)
        groups[(first + i) % GROUPS].run();
    if (fork() == 0)
        target__exit(3);
    CHECK(wait(&status) > 0 && WEXITSTATUS(status) == PARKED);
    return 0;
}
