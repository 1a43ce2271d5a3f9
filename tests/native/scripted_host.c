#include "scripted_host.h"

#include <semihost.h>
#include <sys/wait.h>

#include "library.h"

/* Handles 0 to 2 are the console, and a file's is its descriptor. */
enum { FEATURES_HANDLE = 5000, TRAP_MS = 5, FIRST_TIME = 1800000000, STALE_ERROR = EDOM };

#define OPENOCD (NO_FEATURES | NO_ELAPSED | CPU_CLOCK)
#define PYOCD (MINIMAL | PYTHON | NO_ELAPSED | STRICT_CONSOLE)
static const struct {
    const char *name;
    unsigned quirks;
} profiles[] = {
    {"qemu", IGNORES_APPEND | SILENT_TRANSFERS | CPU_CLOCK},
    {"qemu-gdb", SILENT_TRANSFERS | CPU_CLOCK | NO_FLEN | FILE_IO},
    {"openocd", OPENOCD},
    {"openocd-fileio", OPENOCD | SILENT_TRANSFERS | FALSE_FLEN | FILE_IO | STRICT_CONSOLE},
    {"openocd-macos", OPENOCD | BSD_ERRNO},
    {"openocd-cmd", OPENOCD | WINDOWS_SHELL},
    {"pyocd", PYOCD},
    {"pyocd-gdb", PYOCD | ERROR_IS_SIZE_PLUS_ONE | FALSE_FLEN},
    {"probe-rs", MINIMAL | PROBE_RS | IGNORES_APPEND | NO_FEATURES | NO_ELAPSED},
};

struct scripted_host host;

void choose_profile(const char *name) {
    for (size_t i = 0; i < sizeof profiles / sizeof *profiles; i++)
        if (strcmp(profiles[i].name, name) == 0)
            host.quirks = profiles[i].quirks;
    CHECK(host.quirks != 0);
    host.error = has(NO_FEATURES) ? -1 : 0;
    host.now_ms = 700;
    host.input = "";
}

static intptr_t fail(int error) {
    if (has(BSD_ERRNO))
        error = error == ENAMETOOLONG ? 63 : error == ENOTEMPTY ? 66 : error == ELOOP ? 62 : error;
    if (has(FILE_IO) && error > EROFS)
        error = error != ENAMETOOLONG ? EINVAL : has(NO_FLEN) ? error : 91;
    host.error = error;
    return -1;
}

static intptr_t result_of(long result) {
    return result < 0 ? fail(errno) : result;
}

static void make_parents(const char *name) {
    char *copy = strdup(name);
    for (char *slash = copy; (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = 0;
        mkdir(copy, 0777);
    }
    free(copy);
}

static intptr_t open_special(const char *name, unsigned mode) {
    if (strcmp(name, ":tt") == 0)
        return (has(STRICT_CONSOLE) && mode % 4) || (has(PROBE_RS) && mode < 4) ? -1
                                                                                : (int)mode / 4;
    CHECK(strcmp(name, ":semihosting-features") == 0 && !has(ERROR_IS_SIZE_PLUS_ONE));
    return has(NO_FEATURES) ? fail(has(FILE_IO) ? EINVAL : ENOENT) : FEATURES_HANDLE;
}

static intptr_t open_file(const char *name, unsigned mode) {
    static const int kinds[] = {0, O_CREAT | O_TRUNC, O_CREAT | O_APPEND};
    if (name[0] == ':')
        return open_special(name, mode);
    CHECK(mode % 2 == 1 && name[0] != '~');
    int flags = kinds[mode / 4] | (mode & 2 ? O_RDWR : mode < 4 ? O_RDONLY : O_WRONLY);
    if (has(IGNORES_APPEND))
        flags &= ~O_APPEND;
    if (has(PROBE_RS) && mode >= SEMIHOST_MODE_A_PLUS)
        return -1;
    if (has(PROBE_RS) && mode == SEMIHOST_MODE_R_PLUS_B)
        flags |= O_TRUNC;
    struct stat status;
    if (has(PYTHON) && stat(name, &status) == 0 && S_ISDIR(status.st_mode))
        return fail(EISDIR);
    if (has(PYTHON) && mode >= SEMIHOST_MODE_W)
        make_parents(name);
    int fd = open(name, flags, 0644);
    host.open_handles += fd >= 0;
    return result_of(fd);
}

static long move_console(int handle, char *data, size_t size) {
    if (handle) {
        strncat(host.output[handle - 1], data, size);
        return (long)size;
    }
    size = strnlen(host.input, size);
    memcpy(data, host.input, size);
    host.input += size;
    errno = STALE_ERROR;
    return size || !has(PYTHON) ? (long)size : -1;
}

static long move(bool writing, int handle, char *data, size_t size) {
    if (handle == FEATURES_HANDLE) {
        memcpy(data, "SHFB\3", size);
        return (long)size;
    }
    if (host.longest_transfer && size > host.longest_transfer)
        size = host.longest_transfer;
    if (host.stalled_transfers && host.stalled_transfers--)
        return has(PYTHON) && !writing ? -1 : 0;
    if (host.transfers_before_failing) {
        host.transfers_before_failing--;
    } else if (host.failing_transfers && host.failing_transfers--) {
        errno = ENOSPC;
        return -1;
    }
    if (handle >= 0 && handle <= 2)
        return move_console(handle, data, size);
    return writing ? write(handle, data, size) : read(handle, data, size);
}

static intptr_t transfer(bool writing, const uintptr_t *block) {
    intptr_t size = (intptr_t)block[2],
             count = move(writing, (int)block[0], (char *)block[1], size);
    if (count >= 0)
        return has(PROBE_RS) && !writing && count && count < size ? count : size - count;
    if (has(SILENT_TRANSFERS | ERROR_IS_SIZE_PLUS_ONE)) {
        host.error = STALE_ERROR;
        return size + has(ERROR_IS_SIZE_PLUS_ONE);
    }
    return fail(errno);
}

static intptr_t length_of(int handle) {
    struct stat status = {0};
    if (handle > 2)
        fstat(handle, &status);
    if (has(FALSE_FLEN))
        return 3;
    return has(NO_FLEN) && status.st_size ? fail(EOVERFLOW) : status.st_size;
}

static intptr_t run_command(const char *command) {
    if (has(FILE_IO))
        return fail(EPERM);
    host.commands++;
    if (has(WINDOWS_SHELL)) /* It does no arithmetic, and gives the bare exit code. */
        return strchr(command, '$') ? 0 : WEXITSTATUS(system(command));
    return system(command);
}

static intptr_t give_command_line(const uintptr_t *block) {
    if (!host.command_line || has(PROBE_RS))
        return -1;
    if (strlen(host.command_line) >= block[1] && !has(PYTHON))
        return has(NO_FEATURES) ? -1 : fail(E2BIG);
    snprintf((char *)block[0], block[1], "%s", host.command_line);
    return 0;
}

static intptr_t end_run(uintptr_t operation, const uintptr_t *block) {
    if (has(PYTHON))
        return -1;
    CHECK(block[0] == SEMIHOST_EXIT_NORMAL);
    _exit(operation == SEMIHOST_SYS_EXIT ? 0 : (int)block[1]);
}

static bool is_missing(uintptr_t operation) {
    switch (operation) {
    case SEMIHOST_SYS_ISERROR:
    case SEMIHOST_SYS_REMOVE:
    case SEMIHOST_SYS_RENAME:
    case SEMIHOST_SYS_SYSTEM:
        return has(MINIMAL);
    case SEMIHOST_SYS_ELAPSED:
    case SEMIHOST_SYS_TICKFREQ:
    case SEMIHOST_SYS_TMPNAM:
        return has(NO_ELAPSED);
    case SEMIHOST_SYS_CLOCK:
    case SEMIHOST_SYS_ISTTY:
        return has(PROBE_RS);
    default:
        return false;
    }
}

intptr_t semihost_trap(uintptr_t operation, uintptr_t parameter) {
    uintptr_t *block = (uintptr_t *)parameter;
    host.now_ms += TRAP_MS;
    if (is_missing(operation))
        return has(MINIMAL) ? -1 : fail(ENOTSUP);
    int saved_errno = errno;
    intptr_t result = 0;
    switch (operation) {
    case SEMIHOST_SYS_OPEN:
        CHECK(strlen((char *)block[0]) == block[2]);
        result = open_file((char *)block[0], block[1]);
        break;
    case SEMIHOST_SYS_CLOSE:
        CHECK(block[0] == FEATURES_HANDLE || (block[0] > 2 && close((int)block[0]) == 0));
        host.open_handles -= block[0] != FEATURES_HANDLE;
        break;
    case SEMIHOST_SYS_WRITE:
    case SEMIHOST_SYS_READ:
        result = transfer(operation == SEMIHOST_SYS_WRITE, block);
        break;
    case SEMIHOST_SYS_ISERROR:
    case SEMIHOST_SYS_ISTTY:
        break;
    case SEMIHOST_SYS_SEEK:
        result = block[0] <= 2
                     ? fail(ESPIPE)
                     : result_of(lseek((int)block[0], (off_t)block[1], SEEK_SET) < 0 ? -1 : 0);
        break;
    case SEMIHOST_SYS_FLEN:
        result = length_of((int)block[0]);
        break;
    case SEMIHOST_SYS_TMPNAM:
        snprintf((char *)block[0], block[2], "/tmp/qemu-%x%02x", getpid(), (unsigned)block[1]);
        break;
    case SEMIHOST_SYS_REMOVE:
        result = result_of((has(FILE_IO) ? unlink : remove)((char *)block[0]));
        break;
    case SEMIHOST_SYS_RENAME:
        result = result_of(rename((char *)block[0], (char *)block[2]));
        break;
    case SEMIHOST_SYS_CLOCK:
        result = host.now_ms / (has(CPU_CLOCK) ? 200 : 10);
        break;
    case SEMIHOST_SYS_TIME:
        result = FIRST_TIME + host.now_ms / 1000;
        break;
    case SEMIHOST_SYS_SYSTEM:
        result = run_command((char *)block[0]);
        break;
    case SEMIHOST_SYS_ERRNO:
        result = has(PROBE_RS) ? SEMIHOST_SYS_ERRNO : host.error;
        break;
    case SEMIHOST_SYS_GET_CMDLINE:
        result = give_command_line(block);
        break;
    case SEMIHOST_SYS_EXIT:
    case SEMIHOST_SYS_EXIT_EXTENDED:
        result = end_run(operation, block);
        break;
    case SEMIHOST_SYS_ELAPSED:
        block[0] = host.now_ms * 1000000;
        break;
    case SEMIHOST_SYS_TICKFREQ:
        result = 1000000000;
        break;
    default:
        CHECK(!"an operation that may abort or halt a host");
    }
    errno = saved_errno;
    return result;
}

/* The status that the tests know a parked core by. */
void __semihost_park(void) {
    _exit(99);
}
