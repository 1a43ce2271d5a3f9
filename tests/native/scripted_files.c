/* The scripted host's files and streams. A file's handle is its descriptor. */
#include <semihost.h>
#include <sys/file.h>

#include "library.h"
#include "scripted_host.h"

enum { FEATURES_HANDLE = 5000, CONSOLE_HANDLE = 6000, STALE_ERROR = EDOM, MOST_FILES = 64 };

static struct {
    off_t start, end;
    char bytes[128];
} read_ahead[MOST_FILES];

intptr_t fail_with(int error) {
    if (has(BSD_ERRNO))
        error = error == ENAMETOOLONG ? 63 : error == ENOTEMPTY ? 66 : error == ELOOP ? 62 : error;
    if (has(FILE_IO) && error > EROFS)
        error = error != ENAMETOOLONG ? EINVAL : has(NO_FLEN) ? error : 91;
    host.error = error;
    return -1;
}

intptr_t result_of(long result) {
    return result < 0 ? fail_with(errno) : result;
}

/* Which of the console's streams it is, or -1. */
static int stream_of(intptr_t handle) {
    intptr_t stream = handle - (has(FIXED_CONSOLE) ? 0 : CONSOLE_HANDLE);
    return stream >= 0 && stream <= 2 ? (int)stream : -1;
}

static void make_parents(char *name) {
    for (char *slash = name; (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = 0;
        mkdir(name, 0777);
    }
}

static intptr_t open_console(unsigned mode) {
    if ((has(FIXED_CONSOLE) && mode % 4) || (has(PROBE_RS) && mode < 4))
        return -1;
    return (has(FIXED_CONSOLE) ? 0 : CONSOLE_HANDLE) + (int)mode / 4;
}

static intptr_t open_file(char *name, unsigned mode) {
    static const int kinds[] = {0, O_CREAT | O_TRUNC, O_CREAT | O_APPEND};
    size_t length = strlen(name);
    if (has(TIDIES_NAMES) && length > 2 && strcmp(name + length - 2, "/.") == 0)
        name[length - 2] = 0;
    int flags = kinds[mode / 4] | (mode & 2 ? O_RDWR : mode < 4 ? O_RDONLY : O_WRONLY);
    if (has(IGNORES_APPEND))
        flags &= ~O_APPEND;
    if (has(NO_MODE_A_PLUS) && mode >= SEMIHOST_MODE_A_PLUS)
        return fail_with(EINVAL);
    if (has(PROBE_RS) && mode == SEMIHOST_MODE_R_PLUS_B)
        flags |= O_TRUNC;
    struct stat status;
    if (has(PATHLIB | RENODE) && stat(name, &status) == 0 && S_ISDIR(status.st_mode))
        return fail_with(EISDIR);
    if (has(PATHLIB) && mode >= SEMIHOST_MODE_W)
        make_parents(name);
    int fd = open(name, flags, 0644);
    if (fd >= 0 && has(RENODE) && flock(fd, LOCK_EX | LOCK_NB) != 0)
        fd = close(fd) - 1;
    if (fd < 0)
        return fail_with(errno);
    CHECK(fd < MOST_FILES);
    read_ahead[fd].start = read_ahead[fd].end = 0;
    host.open_handles++;
    return fd;
}

static intptr_t open_any(const char *name, unsigned mode) {
    if (strcmp(name, ":tt") == 0 && !has(NO_CONSOLE))
        return open_console(mode);
    if (strncmp(name, "/dev/std", 8) == 0)
        return has(NO_CONSOLE) ? open_console(name[8] == 'i' ? 0 : name[8] == 'o' ? 4 : 8) : -1;
    if (strcmp(name, ":semihosting-features") == 0) {
        CHECK(!has(ERROR_IS_SIZE_PLUS_ONE)); /* pyOCD in GDB mode would give up. */
        return has(NO_FEATURES) ? fail_with(has(FILE_IO) ? EINVAL : ENOENT) : FEATURES_HANDLE;
    }
    CHECK(strcmp(name, ":tt") == 0 || (mode % 2 == 1 && !strchr(":~", name[0])));
    char *copy = strdup(name);
    intptr_t handle = open_file(copy, mode);
    free(copy);
    return handle;
}

intptr_t serve_open(const char *name, unsigned mode) {
    intptr_t handle = open_any(name, mode);
    host.complaints += handle == -1 && has(PYTHON);
    return handle == -1 && has(RENODE) ? fail_with(EINVAL) : handle;
}

intptr_t serve_close(intptr_t handle) {
    if (handle == -1)
        return has(PYTHON) ? -1 : fail_with(EBADF);
    CHECK(handle == FEATURES_HANDLE || (stream_of(handle) < 0 && close((int)handle) == 0));
    host.open_handles -= handle != FEATURES_HANDLE;
    return 0;
}

static long move_console(int stream, char *data, size_t size) {
    if (stream) {
        strncat(host.output[stream - 1], data, size);
        return (long)size;
    }
    size = strnlen(host.input, size);
    memcpy(data, host.input, size);
    host.input += size;
    errno = STALE_ERROR;
    return size || !has(PYTHON) ? (long)size : -1;
}

static long read_buffered(int fd, char *data, size_t size) {
    off_t position = lseek(fd, 0, SEEK_CUR);
    if (position < 0)
        return read(fd, data, size);
    size_t done = 0;
    for (; done < size; done++, position++) {
        if (position < read_ahead[fd].start || position >= read_ahead[fd].end) {
            long count = pread(fd, read_ahead[fd].bytes, sizeof read_ahead[fd].bytes, position);
            if (count <= 0)
                break;
            read_ahead[fd].start = position;
            read_ahead[fd].end = position + count;
        }
        data[done] = read_ahead[fd].bytes[position - read_ahead[fd].start];
    }
    lseek(fd, position, SEEK_SET);
    return (long)done;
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
    if (stream_of(handle) >= 0)
        return move_console(stream_of(handle), data, size);
    if (!writing)
        return has(PATHLIB) ? read_buffered(handle, data, size) : read(handle, data, size);
    return write(handle, data, size);
}

intptr_t serve_transfer(bool writing, const uintptr_t *block) {
    intptr_t size = (intptr_t)block[2],
             count = move(writing, (int)block[0], (char *)block[1], size);
    if (count >= 0)
        return has(PROBE_RS) && !writing && count && count < size ? count : size - count;
    if (has(SILENT_TRANSFERS | ERROR_IS_SIZE_PLUS_ONE)) {
        host.error = STALE_ERROR;
        return size + has(ERROR_IS_SIZE_PLUS_ONE);
    }
    return fail_with(errno);
}

intptr_t serve_lseek(intptr_t handle, uintptr_t position) {
    int fd = (int)handle;
    if (stream_of(handle) >= 0)
        return fail_with(ESPIPE);
    if (has(SEEKS_ONLY_READABLE) && (fcntl(fd, F_GETFL) & O_ACCMODE) == O_WRONLY)
        return fail_with(EINVAL);
    if (lseek(fd, (off_t)position, SEEK_SET) < 0)
        return fail_with(errno);
    if ((off_t)position < read_ahead[fd].start || (off_t)position > read_ahead[fd].end)
        read_ahead[fd].start = read_ahead[fd].end = 0;
    return 0;
}

intptr_t serve_flen(intptr_t handle) {
    struct stat status = {0};
    if (has(FALSE_FLEN))
        return 3;
    if (handle == FEATURES_HANDLE)
        return 5;
    if (stream_of(handle) < 0 && fstat((int)handle, &status) != 0)
        return fail_with(errno);
    if (has(PROBE_RS) && !S_ISREG(status.st_mode))
        return -1;
    return has(NO_FLEN) && status.st_size ? fail_with(EOVERFLOW) : status.st_size;
}

intptr_t serve_istty(intptr_t handle) {
    return has(PATHLIB) && stream_of(handle) >= 0;
}
