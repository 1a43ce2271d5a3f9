/* usage: lean PROFILE
 * The lean link, doing on each modelled host what that host lets rdimon do. */
#include <semihost.h>

#include "library.h"
#include "scripted_host.h"

static bool holds(const char *content) {
    char text[16] = "";
    FILE *file = fopen("f", "r");
    fread(text, 1, sizeof text - 1, file);
    fclose(file);
    return strcmp(text, content) == 0;
}

static void console(void) {
    char text[8];
    CHECK(target__write(1, "output", 6) == 6 && target__write(2, "error", 5) == 5);
    CHECK(strcmp(host.output[0], "output") == 0 && strcmp(host.output[1], "error") == 0);
    host.input = "in";
    CHECK(target__read(0, text, 8) == (has(PROBE_RS) ? -1 : 2));
}

static void files(void) {
    char text[8] = "";
    int fd = target__open("f", O_WRONLY | O_CREAT | O_TRUNC);
    CHECK(target__write(fd, "abcd", 4) == 4 && target__close(fd) == 0 && holds("abcd"));
    CHECK(target__open("f", O_WRONLY | O_CREAT | O_EXCL) == -1 && errno == EEXIST);
    CHECK(target__open("missing", O_WRONLY) == -1 && access("missing", F_OK) == -1);
    fd = target__open("f", O_RDONLY);
    CHECK(target__lseek(fd, 2, SEEK_SET) == 2 && target__read(fd, text, 2) == 2);
    CHECK(strcmp(text, "cd") == 0 && target__read(fd, text, 2) == 0 && target__close(fd) == 0);
    fd = target__open("f", O_WRONLY | O_CREAT | O_APPEND);
    CHECK(target__write(fd, "e", 1) == 1 && target__close(fd) == 0 && holds("abcde"));
    fd = target__open("f", O_WRONLY | O_CREAT | O_APPEND);
    host.failing_transfers = 1;
    CHECK(target__write(fd, "f", 1) == -1 && target__close(fd) == 0 && holds("abcde"));
    CHECK(target_rename("f", "g") == (LACKS(RENAME) ? -1 : 0));
    CHECK(target__unlink(LACKS(RENAME) ? "f" : "g") == (LACKS(REMOVE) ? -1 : 0));
}

static int64_t read_ms(clockid_t clock) {
    struct timespec now;
    CHECK(target_clock_gettime(clock, &now) == 0);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void clocks(void) {
    int64_t first = read_ms(CLOCK_MONOTONIC), start = host.now_ms, last = first;
    for (int microseconds = 1; microseconds < 9000000; microseconds *= 3) {
        int64_t before = host.now_ms;
        CHECK(target_usleep(microseconds) == 0);
        int64_t slept = host.now_ms - before, now = read_ms(CLOCK_MONOTONIC);
        CHECK(slept * 1000 >= microseconds && slept < microseconds / 1000 + 3100);
        CHECK(now >= last + microseconds / 1000);
        CHECK(llabs((now - first) - (host.now_ms - start)) < 3100);
        last = now;
    }
    CHECK(llabs(read_ms(CLOCK_REALTIME) - 1800000000000 - host.now_ms) < 1100);
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    choose_profile(argv[1]);
    if (!has(NO_CONSOLE))
        console();
    files();
    if (LACKS(TIME))
        FAILS(target_usleep(1000), ENOSYS);
    else
        clocks();
    return 0;
}
