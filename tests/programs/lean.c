/* The calls of the lean link that no parity case reaches, since those need more besides. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "check.h"

#define FAILS(call, error) CHECK((errno = 0, (call)) == -1 && errno == (error))

static int holds(const char *name, const char *text) {
    char seen[32] = "";
    int fd = open(name, O_RDONLY);
    return read(fd, seen, sizeof seen - 1) >= 0 && close(fd) == 0 && strcmp(seen, text) == 0;
}

static void two_writers_append(void) {
    int first = open("log", O_WRONLY | O_CREAT | O_APPEND, 0666);
    int second = open("log", O_RDWR | O_APPEND), copy = dup(first);
    CHECK(write(first, "1", 1) == 1 && write(second, "2", 1) == 1 && close(first) == 0);
    CHECK(lseek(copy, 0, SEEK_SET) == 0 && write(copy, "3", 1) == 1);
    CHECK(close(second) == 0 && close(copy) == 0 && holds("log", "123"));
}

static void descriptors_run_out_harmlessly(void) {
    for (int fd = 3; fd < 20; fd++)
        CHECK(open("log", O_RDONLY) == fd);
    FAILS(open("log", O_WRONLY | O_TRUNC), EMFILE);
    FAILS(dup2(3, 20), EBADF);
    CHECK(close(0) == 0); /* That frees a number, but not the room for a file. */
    FAILS(open("log", O_WRONLY | O_TRUNC), EMFILE);
    for (int fd = 3; fd < 20; fd++)
        CHECK(close(fd) == 0);
    CHECK(holds("log", "123"));
}

static void left_out_calls_fail(void) {
    struct stat status;
    FAILS(truncate("log", 0), ENOSYS);
    FAILS(link("log", "other"), ENOSYS);
    FAILS(system("true"), ENOSYS);
    FAILS(lstat("log", &status), ENOSYS);
    FAILS(access("log", X_OK), ENOSYS);
    FAILS(open("log", O_RDONLY | O_NOFOLLOW), ENOSYS);
    FAILS(fcntl(1, F_GETFL), ENOSYS);
}

static void clock_counts_the_time_that_passes(void) {
    struct timespec before, after;
    clock_t ticks = clock();
    CHECK(clock_gettime(CLOCK_REALTIME, &before) == 0 && usleep(30000) == 0);
    CHECK(clock_gettime(CLOCK_REALTIME, &after) == 0);
    CHECK((after.tv_sec - before.tv_sec) * 1000000000 + after.tv_nsec - before.tv_nsec >= 30000000);
    CHECK(clock() - ticks >= 3 * CLOCKS_PER_SEC / 100 && time(NULL) >= after.tv_sec);
}

int main(void) {
    two_writers_append();
    descriptors_run_out_harmlessly();
    left_out_calls_fail();
    clock_counts_the_time_that_passes();
    return 0;
}
