/* usage: quirks PROFILE SCENARIO */
#include <semihost.h>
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
    host.stalled_transfers = has(PYTHON) ? 100 : 0;
    CHECK(target__read(0, text, 8) == (has(PROBE_RS) ? 0 : 2));
    if (has(PYTHON))
        FAILS(target__read(0, text, 8), EAGAIN);
    else
        CHECK(target__read(0, text, 8) == 0);
    CHECK(access(":tt", F_OK) == -1 && host.open_handles == 0);
}

static void piped_input(void) {
    char text[8];
    host.input = "1 2 3";
    CHECK(target__read(0, text, 8) == (has(PROBE_RS) ? 0 : 5));
    int64_t before = host.now_ms;
    CHECK(target__read(0, text, 8) == 0 && host.now_ms - before < 7000);
}

static void stalled_console(void) {
    signal(SIGPIPE, SIG_IGN);
    host.stalled_transfers = LACKS(TIME) ? 0 : 100;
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
    /* With no length, a read that fails in silence every time cannot be told from the end. */
    bool has_length = !has(NO_FLEN | FALSE_FLEN) && !LACKS(FLEN);
    host.failing_transfers = has(SILENT_TRANSFERS) && !has_length ? 1 : -1;
    ssize_t count = target__read(fd, text, 4);
    CHECK(host.failing_transfers ? count == -1 && errno == transfer_error() : count == 4);
    host.failing_transfers = 0;
    CHECK(target__read(fd, text, 16) == (count < 0 ? 8 : 4) && target__read(fd, text, 16) == 0);
}

static void opens_destroy_nothing(void) {
    int fd = open_with("precious", O_RDWR | O_CREAT);
    CHECK(has(PROBE_RS) ? fd == -1 && errno == ENOTSUP : fd == 3);
    target__close(fd);
    fd = target__open("f", O_WRONLY | O_APPEND);
    CHECK(target__write(fd, "!", 1) == 1 && target__close(fd) == 0);
    CHECK(target_access("f", R_OK | W_OK) == 0 && holds("precious!"));
    FAILS(target__open("f", O_WRONLY | O_CREAT | O_EXCL | O_TRUNC), EEXIST);
    CHECK(target__open("no/f", O_WRONLY | O_CREAT) == -1 && access("no", F_OK) == -1);
    CHECK(target__open("~", O_WRONLY | O_CREAT | O_TRUNC) > 0 && access("~", F_OK) == 0);
}

static void another_descriptor_is_seen(void) {
    char text[4] = "";
    int reader = open_with("old", O_RDONLY), writer = target__open("f", O_WRONLY);
    if (has(RENODE)) {
        CHECK(writer == -1 && holds("old"));
        return;
    }
    CHECK(target__read(reader, text, 1) == 1 && target__write(writer, "NEW", 3) == 3);
    CHECK(target_pread(reader, text, 3, 0) == 3 && strcmp(text, "NEW") == 0);
}

static void seeks_in_a_new_file(void) {
    struct stat status;
    int fd = open_with("old", O_WRONLY | O_CREAT | O_TRUNC);
    CHECK(target__write(fd, "abcdefghijklmnopqrstuvwxyz", 26) == 26);
    CHECK(target__fstat(fd, &status) == 0 && status.st_size == 26 && S_ISREG(status.st_mode));
    CHECK(target_pwrite(fd, "B", 1, 1) == 1 && target__lseek(fd, 0, SEEK_END) == 26);
    CHECK(target__write(fd, "!", 1) == 1 && holds("aBcdefghijklmnopqrstuvwxyz!"));
}

/* Such as a socket that probe-rs has been told to map. */
static void stream_by_name(void) {
    char text[8] = "";
    CHECK(mkfifo("fifo", 0666) == 0);
    int other_end = open("fifo", O_RDWR), fd = target__open("fifo", O_WRONLY | O_CREAT | O_TRUNC);
    CHECK(target__write(fd, "to", 2) == 2 && target__close(fd) == 0);
    CHECK(read(other_end, text, 8) == 2 && write(other_end, "f", 1) == 1);
    CHECK(target__read(target__open("fifo", O_RDONLY), text, 8) == 1 && text[0] == 'f');
}

/* OpenOCD and pyOCD print a line for what they cannot do. */
static void no_complaints(void) {
    char text[8], *entry;
    struct timespec now;
    int fd = open_with("data", O_RDONLY);
    CHECK(target__read(fd, text, 8) == 4 && target__write(1, text, 4) == 4);
    CHECK(host_variable("HOME", &entry) == -ENOENT && target__getpid() > 0);
    target_clock_gettime(CLOCK_REALTIME, &now);
    CHECK(host.complaints == 0 || !has(OPENOCD | PATHLIB));
}

static void errors(void) {
    char name[300] = "";
    struct stat status;
    FAILS(target__open(memset(name, 'n', sizeof name - 1), O_RDONLY),
          has(PROBE_RS | RENODE) ? ENOENT : ENAMETOOLONG);
    CHECK(mkdir("d", 0777) == 0 && mkdir("d/e", 0777) == 0);
    if (!has(PROBE_RS | RENODE)) { /* Their errors do not show a directory. */
        CHECK(target__stat("d", &status) == 0 && S_ISDIR(status.st_mode));
        FAILS(target_rmdir("d"), LACKS(SYSTEM) || has(FILE_IO) ? ENOSYS : ENOTEMPTY);
    }
    FAILS(target__unlink("missing"), has(PATHLIB | PROBE_RS) ? ENOSYS : ENOENT);
    CHECK(target__close(open_with("", O_RDONLY)) == 0);
    CHECK(LACKS(RENAME) ? target_rename("f", "g") == -1 && errno == ENOSYS
                        : target_rename("missing", "g") == -1 && errno == ENOENT);
    CHECK(host.open_handles == 0);
}

static void commands(void) {
    if (LACKS(SYSTEM) || has(FILE_IO))
        FAILS(target_system("exit 3"), ENOSYS);
    else
        CHECK(target_system("exit 3") == 3 << 8);
    if (LACKS(SYSTEM) || has(FILE_IO | WINDOWS_SHELL)) {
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

static void short_sleep(void) {
    bool is_fine =
        !LACKS(ELAPSED) || has(PYTHON) || (has(OPENOCD) && !has(FILE_IO | WINDOWS_SHELL));
    int64_t before = host.now_ms;
    if (LACKS(TIME))
        FAILS(target_usleep(1000), ENOSYS);
    else
        CHECK(target_usleep(1000) == 0 && host.now_ms - before < (is_fine ? 150 : 2100));
}

static void clocks(void) {
    if (LACKS(TIME)) {
        FAILS(target_clock_gettime(CLOCK_REALTIME, &(struct timespec){0}), ENOSYS);
        return;
    }
    int64_t first = read_ms(CLOCK_MONOTONIC), start = host.now_ms, last = first;
    for (int microseconds = 1; microseconds < 4000000; microseconds *= 7) {
        int64_t before = host.now_ms;
        CHECK(target_usleep(microseconds) == 0);
        int64_t slept = host.now_ms - before, now = read_ms(CLOCK_MONOTONIC);
        CHECK(slept * 1000 >= microseconds && slept < microseconds / 1000 + 2100 &&
              now >= last + microseconds / 1000);
        CHECK(llabs((now - first) - (host.now_ms - start)) < 2100);
        last = now;
    }
    CHECK(llabs(read_ms(CLOCK_REALTIME) - 1800000000000 - host.now_ms) < 1100);
    struct timespec step;
    CHECK(target_clock_getres(CLOCK_MONOTONIC, &step) == 0 && step.tv_sec == LACKS(ELAPSED));
    CHECK(target__getpid() > 0);
}

static void command_line(void) {
    char line[32];
    bool absent = LACKS(GET_CMDLINE);
    host.command_line = has(PYTHON | RENODE) ? NULL : "";
    memset(line, 'x', sizeof line);
    enum line_state state = __semihost_careful_command_line(line, sizeof line);
    CHECK(absent || has(PYTHON) ? state == LINE_REFUSED : state == LINE_WHOLE && !line[0]);
    if (absent)
        return;
    host.command_line = "program and arguments";
    host.error = ENOENT; /* Left by an earlier run. */
    CHECK(__semihost_careful_command_line(line, 8) == LINE_LONGER);
    CHECK(__semihost_careful_command_line(line, sizeof line) == LINE_WHOLE);
    CHECK(strcmp(line, host.command_line) == 0);
    host.command_line = "caf\u00e9 x";
    CHECK(__semihost_careful_command_line(line, sizeof line) ==
          (has(PYTHON) ? LINE_CUT : LINE_WHOLE));
    host.command_line = "caf\u00e9 x   ";
    CHECK(__semihost_careful_command_line(line, sizeof line) == LINE_WHOLE && strchr(line, 'x'));
}

static void exits(void) {
    for (int status = 0; status < 50; status += 42) {
        if (fork() == 0)
            target__exit(status);
        int result;
        CHECK(wait(&result) > 0 &&
              WEXITSTATUS(result) == (LACKS(EXIT) || has(RUNS_ON_AFTER_EXIT) ? 99 : status));
    }
}

static void entropy(void) {
    char bytes[64] = "", zeros[8] = "";
    host.longest_transfer = 5;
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
                 SCENARIO(piped_input),
                 SCENARIO(stalled_console),
                 SCENARIO(another_descriptor_is_seen),
                 SCENARIO(seeks_in_a_new_file),
                 SCENARIO(stream_by_name),
                 SCENARIO(no_complaints),
                 SCENARIO(short_sleep),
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
