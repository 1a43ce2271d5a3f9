/* usage: unknown_host FIRST_SEED COUNT
 * Each seed gives a host that lacks some operations, and says so in its own way. */
#include <semihost.h>
#include <sys/wait.h>

#include "library.h"
#include "protocol/host.h"
#include "scripted_host.h"

static bool holds(const char *content) {
    char text[64] = "";
    FILE *file = fopen("f", "r");
    CHECK(file && fread(text, 1, sizeof text - 1, file) < sizeof text && fclose(file) == 0);
    return strcmp(text, content) == 0;
}

static void put(const char *content) {
    FILE *file = fopen("f", "w");
    CHECK(file && fputs(content, file) >= 0 && fclose(file) == 0);
}

/* The write must land where it would on Linux. Only a host that cannot seek may fail it, and then
 * the file must be as it was. The length 12 is the number of SYS_FLEN, and 3 the false length. */
static void write_lands(const char *before, int flags, int whence, const char *after) {
    put(before);
    int fd = target__open("f", flags, 0644);
    bool done = fd >= 0 && (whence == SEEK_CUR || target__lseek(fd, 0, whence) >= 0) &&
                target__write(fd, "NEW", 3) == 3;
    CHECK(fd < 0 || target__close(fd) == 0);
    CHECK(done ? holds(after) : LACKS(SEEK) && holds(flags & O_TRUNC ? "" : before));
}

static void writes(void) {
    static const char *const contents[] = {"", "abc", "twelve bytes", "a line that is longer"};
    for (size_t i = 0; i < 2 * sizeof contents / sizeof *contents; i++) {
        const char *old = contents[i / 2];
        int access = i % 2 ? O_RDWR : O_WRONLY;
        char longer[64], overwritten[64];
        sprintf(longer, "%sNEW", old);
        sprintf(overwritten, "NEW%s", strlen(old) > 3 ? old + 3 : "");
        write_lands(old, access | O_CREAT | O_APPEND, SEEK_CUR, longer);
        write_lands(old, access | O_APPEND, SEEK_SET, longer);
        write_lands(old, access, SEEK_END, longer);
        write_lands(old, access | O_CREAT, SEEK_CUR, overwritten);
        write_lands(old, access | O_CREAT | O_TRUNC, SEEK_END, "NEW");
    }
}

static void reads(void) {
    char text[32] = "";
    put("0123456789");
    int fd = target__open("f", O_RDONLY);
    CHECK(target__read(fd, text, 4) == 4 && target__read(fd, text + 4, 20) == 6);
    CHECK(target__read(fd, text, 20) == 0 && strcmp(text, "0123456789") == 0);
    CHECK(target__close(fd) == 0);
}

static void names(void) {
    struct stat status;
    CHECK(target__open("missing", O_RDONLY) == -1 && (errno == ENOENT || errno == EPERM));
    CHECK(target__open("missing", O_RDWR) == -1 && target__open("missing", O_WRONLY) == -1);
    CHECK(access("missing", F_OK) == -1);
    for (int flags = O_WRONLY; flags <= O_RDWR; flags++) {
        CHECK(unlink("f") == 0);
        CHECK(target__close(target__open("f", flags | O_CREAT | O_APPEND)) == 0 || LACKS(SEEK));
        FAILS(target__open("f", flags | O_CREAT | O_EXCL), EEXIST);
        CHECK(unlink("f") == 0 && target__close(target__open("f", flags | O_CREAT | O_EXCL)) == 0);
    }
    put("four");
    CHECK(LACKS(SEEK) ||
          (target__stat("f", &status) == 0 && S_ISREG(status.st_mode) && status.st_size == 4));
    CHECK(LACKS(RENAME) ? target_rename("f", "g") == -1 && errno == ENOSYS
                        : target_rename("f", "g") == 0 && rename("g", "f") == 0);
    CHECK(LACKS(REMOVE) ? target__unlink("f") == -1 && errno == ENOSYS && unlink("f") == 0
                        : target__unlink("f") == 0);
    CHECK(target__unlink("f") == -1 && host.open_handles == 0);
}

static void console(void) {
    char text[8];
    host.input = "in";
    CHECK(target__write(1, "out", 3) == 3 && strcmp(host.output[0], "out") == 0);
    CHECK(target__read(0, text, 8) == 2);
    CHECK(target__read(0, text, 8) == 0);
}

static void time_passes(void) {
    host.now_ms += 10000; /* Past the moment at which SYS_CLOCK gives its own number in earnest. */
    int64_t before = host.now_ms;
    bool has_clock = !LACKS(CLOCK) || !LACKS(TIME) || (!LACKS(ELAPSED) && !LACKS(TICKFREQ));
    bool slept = target_usleep(300000) == 0;
    CHECK(slept ? host.now_ms - before >= 300 : !has_clock || has(STUCK_CLOCKS | FIXED_CONSOLE));
    struct timespec now;
    CHECK(target_clock_gettime(CLOCK_REALTIME, &now) == -1 || now.tv_sec >= 1799999999);
    CHECK(target_system("exit 3") == (LACKS(SYSTEM) ? -1 : 3 << 8));
}

static void arguments(void) {
    char line[32];
    host.command_line = "program and arguments";
    CHECK(__semihost_careful_command_line(line, 8) != LINE_WHOLE);
    enum line_state state = __semihost_careful_command_line(line, sizeof line);
    CHECK(LACKS(GET_CMDLINE) ? state == LINE_REFUSED
                             : state == LINE_WHOLE && strcmp(line, host.command_line) == 0);
}

static _Noreturn void try_host(const char *seed) {
    choose_profile(seed);
    arguments();
    console();
    reads();
    writes();
    names();
    time_passes();
    target__exit(42);
    abort();
}

int main(int argc, char **argv) {
    CHECK(argc == 3);
    for (int seed = atoi(argv[1]); seed < atoi(argv[1]) + atoi(argv[2]); seed++) {
        char name[16];
        int status;
        sprintf(name, "%d", seed);
        if (fork() == 0)
            try_host(name);
        host = (struct scripted_host){0};
        choose_profile(name);
        wait(&status);
        if (!WIFEXITED(status) || WEXITSTATUS(status) != (LACKS(EXIT_EXTENDED) ? 2 : 42)) {
            fprintf(stderr, "seed %d, quirks %#x: status %#x\n", seed, host.quirks, status);
            return 1;
        }
        host = (struct scripted_host){0};
    }
    return 0;
}
