/* usage: quirks PROFILE SCENARIO */
#include <signal.h>
#include <sys/wait.h>

#include "library.h"
#include "protocol/host.h"
#include "scripted_host.h"

static int open_with(const char *content, int flags) {
    FILE *file = fopen("f", "w");
    fputs(content, file);
    fclose(file);
    return target__open("f", flags);
}

static bool holds(const char *content) {
    char text[64] = "";
    FILE *file = fopen("f", "r");
    fread(text, 1, sizeof text - 1, file);
    fclose(file);
    return strcmp(text, content) == 0;
}

static int transfer_error(void) {
    return has(SILENT_TRANSFERS | ERROR_IS_SIZE_PLUS_ONE | PROBE_RS) ? EIO : ENOSPC;
}

static void console(void) {
    char text[8] = "";
    host.longest_transfer = 2;
    CHECK(target__write(1, "output", 6) == 6 && target__write(2, "error", 5) == 5);
    CHECK(strcmp(host.output[0], "output") == 0 && strcmp(host.output[1], "error") == 0);
    host.input = "in";
    host.stalled_transfers = has(PYTHON) && !has(ERROR_IS_SIZE_PLUS_ONE) ? 100 : 0;
    CHECK(target__read(0, text, 8) == (has(PROBE_RS) ? 0 : 2));
    if (has(PYTHON))
        FAILS(target__read(0, text, 8), EAGAIN);
    else
        CHECK(target__read(0, text, 8) == 0);
}

static void stalled_console(void) {
    signal(SIGPIPE, SIG_IGN);
    host.stalled_transfers = 100;
    CHECK(target__write(1, "late", 4) == 4 && strcmp(host.output[0], "late") == 0);
    host.failing_transfers = -1;
    FAILS(target__write(1, "never", 5), has(SILENT_TRANSFERS) ? EPIPE : EIO);
}

static void failed_writes(void) {
    int fd = open_with("", O_WRONLY);
    host.longest_transfer = 3;
    host.transfers_before_failing = 1;
    host.failing_transfers = 2;
    CHECK(target__write(fd, "abcdef", 6) == 3);
    FAILS(target__write(fd, "def", 3), transfer_error());
    CHECK(target__write(fd, "defgh", 5) == 5 && holds("abcdefgh"));
}

static void failed_reads(void) {
    char text[16] = "";
    int fd = open_with("0123456789", O_RDONLY);
    CHECK(target__read(fd, text, 2) == 2);
    /* Where only reading shows the length, a host that fails every read shows none. */
    host.failing_transfers = has(SILENT_TRANSFERS) && has(NO_FLEN | FALSE_FLEN) ? 1 : -1;
    ssize_t count = target__read(fd, text, 4);
    CHECK(host.failing_transfers ? count == -1 && errno == transfer_error() : count == 4);
    host.failing_transfers = 0;
    CHECK(target__read(fd, text, 16) == (count < 0 ? 8 : 4) && target__read(fd, text, 16) == 0);
}

static void opens_destroy_nothing(void) {
    int fd = open_with("precious", O_RDWR | O_CREAT);
    CHECK(has(PROBE_RS) ? fd == -1 && errno == ENOTSUP : fd == 3);
    CHECK(target__write(target__open("f", O_WRONLY | O_APPEND), "!", 1) == 1);
    CHECK(target_access("f", R_OK | W_OK) == 0 && holds("precious!"));
    FAILS(target__open("f", O_WRONLY | O_CREAT | O_EXCL | O_TRUNC), EEXIST);
    CHECK(target__open("no/f", O_WRONLY | O_CREAT) == -1 && access("no", F_OK) == -1);
    CHECK(target__open("~", O_WRONLY | O_CREAT | O_TRUNC) > 0 && access("~", F_OK) == 0);
}

static void errors(void) {
    char name[300] = "";
    struct stat status;
    FAILS(target__open(memset(name, 'n', sizeof name - 1), O_RDONLY),
          has(PROBE_RS) ? ENOENT : ENAMETOOLONG);
    CHECK(mkdir("d", 0777) == 0 && mkdir("d/e", 0777) == 0);
    CHECK(target__stat("d", &status) == 0 && S_ISDIR(status.st_mode));
    FAILS(target_rmdir("d"), has(MINIMAL | FILE_IO) ? ENOSYS : ENOTEMPTY);
    FAILS(target__unlink("missing"), has(MINIMAL) ? ENOSYS : ENOENT);
    FAILS(target_rename("missing", "other"), has(MINIMAL) ? ENOSYS : ENOENT);
    CHECK(host.open_handles == 0);
}

static void commands(void) {
    if (has(MINIMAL | FILE_IO))
        FAILS(target_system("exit 3"), ENOSYS);
    else
        CHECK(target_system("exit 3") == 3 << 8);
    if (has(MINIMAL | FILE_IO | WINDOWS_SHELL)) {
        int before = host.commands;
        FAILS(target_mkdir("d", 0777), ENOSYS);
        CHECK(host.commands == before);
        return;
    }
    char ours[4096], theirs[4096];
    CHECK(target_mkdir("d", 0777) == 0 && target_getcwd(ours, sizeof ours));
    CHECK(strcmp(ours, getcwd(theirs, sizeof theirs)) == 0 && host.open_handles == 0);
}

static int64_t read_ms(clockid_t clock) {
    struct timespec now;
    CHECK(target_clock_gettime(clock, &now) == 0);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void clocks(void) {
    int64_t first = read_ms(CLOCK_MONOTONIC), start = host.now_ms, last = first;
    for (int microseconds = 1; microseconds < 4000000; microseconds *= 7) {
        int64_t before = host.now_ms;
        CHECK(target_usleep(microseconds) == 0);
        int64_t slept = host.now_ms - before, now = read_ms(CLOCK_MONOTONIC);
        CHECK(slept * 1000 >= microseconds && slept < microseconds / 1000 + 2100 && now >= last);
        CHECK(llabs((now - first) - (host.now_ms - start)) < 2100);
        last = now;
    }
    CHECK(llabs(read_ms(CLOCK_REALTIME) - 1800000000000 - host.now_ms) < 1100);
    struct timespec step;
    CHECK(target_clock_getres(CLOCK_MONOTONIC, &step) == 0 && step.tv_sec == has(NO_ELAPSED));
    CHECK(target__getpid() > 0);
}

static void command_line(void) {
    char line[32];
    host.command_line = has(MINIMAL) ? NULL : "";
    CHECK(__semihost_command_line(line, sizeof line) && !line[0]);
    host.command_line = "program and arguments";
    CHECK(__semihost_command_line(line, 8) == has(PROBE_RS));
    CHECK(__semihost_command_line(line, sizeof line));
    CHECK(strcmp(line, has(PROBE_RS) ? "" : host.command_line) == 0);
}

static void exits(void) {
    for (int status = 0; status < 50; status += 42) {
        if (fork() == 0)
            target__exit(status);
        int result;
        CHECK(wait(&result) > 0 && WEXITSTATUS(result) == (has(PYTHON) ? 99 : status));
    }
}

static void entropy(void) {
    char bytes[64] = "", zeros[8] = "";
    host.longest_transfer = has(PROBE_RS) ? 0 : 5;
    if (has(PROBE_RS)) /* It reads nothing past the length. */
        FAILS(target_getentropy(bytes, sizeof bytes), EIO);
    else
        CHECK(target_getentropy(bytes, sizeof bytes) == 0 && memcmp(bytes + 56, zeros, 8) != 0);
    host.failing_transfers = -1;
    FAILS(target_getentropy(bytes, sizeof bytes), EIO);
}

#define SCENARIO(name)                                                                             \
    { #name, name }
static const struct {
    const char *name;
    void (*run)(void);
} scenarios[] = {SCENARIO(console),
                 SCENARIO(stalled_console),
                 SCENARIO(failed_writes),
                 SCENARIO(failed_reads),
                 SCENARIO(opens_destroy_nothing),
                 SCENARIO(errors),
                 SCENARIO(commands),
                 SCENARIO(clocks),
                 SCENARIO(command_line),
                 SCENARIO(exits),
                 SCENARIO(entropy)};

int main(int argc, char **argv) {
    CHECK(argc == 3);
    choose_profile(argv[1]);
    for (size_t i = 0; i < sizeof scenarios / sizeof *scenarios; i++) {
        if (strcmp(scenarios[i].name, argv[2]) == 0) {
            scenarios[i].run();
            return 0;
        }
    }
    return 2;
}
