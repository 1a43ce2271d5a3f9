#include "handles.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { STREAMS = 3, UNKNOWN = -1 };

static struct {
    bool open;
    int inherited_as; /* The caller's number for it, or 0. */
    struct listing listing;
} handles[MOST_HANDLES];
static int handle_of_number[SERVICE_MOST_DESCRIPTORS];
/* For each descriptor that the caller has passed on, its handle; 0 once the program has taken it.
 */
static int untaken[SERVICE_MOST_DESCRIPTORS];
static bool is_sole_holder;

void add_inherited(int number, int fd) {
    if (number < SERVICE_MOST_DESCRIPTORS && fd > 0 && fd < MOST_HANDLES)
        untaken[number] = fd;
}

int untaken_handle(int64_t number) {
    return number >= 0 && number < SERVICE_MOST_DESCRIPTORS ? untaken[number] : 0;
}

void open_handles(const bool closed[STREAMS]) {
    for (int number = 0; number < SERVICE_MOST_DESCRIPTORS; number++) {
        handle_of_number[number] = number < STREAMS ? number : UNKNOWN;
        if (untaken[number]) {
            handle_of_number[number] = untaken[number];
            handles[untaken[number]].open = true;
            handles[untaken[number]].inherited_as = number;
        }
    }
    for (int fd = 0; fd < STREAMS; fd++)
        handles[fd].open = !closed[fd];
}

int add_handle(int fd) {
    if (fd >= MOST_HANDLES) {
        close(fd);
        return refuse(EMFILE);
    }
    if (fd >= 0)
        handles[fd].open = true;
    return fd;
}

void serve_files_wholly(void) {
    is_sole_holder = true;
}

bool serves_files_wholly(void) {
    return is_sole_holder;
}

/* A file must not get the number of a standard stream. */
static int close_stream(int fd) {
    int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
    return nothing < 0 || dup2(nothing, fd) < 0 ? -1 : close(nothing);
}

int close_handle(int fd) {
    if (fd < STREAMS && !is_sole_holder) /* The emulator has it too, and never closes it. */
        return refuse(EBADF);
    for (int number = 0; number < SERVICE_MOST_DESCRIPTORS; number++)
        if (handle_of_number[number] == fd)
            handle_of_number[number] = UNKNOWN;
    struct listing listing = handles[fd].listing;
    memset(&handles[fd], 0, sizeof handles[fd]);
    free(listing.places);
    return listing.stream ? closedir(listing.stream) : fd < STREAMS ? close_stream(fd) : close(fd);
}

/* The streams come last, since each takes a descriptor for a moment. */
void close_all_handles(void) {
    for (int fd = MOST_HANDLES; fd--;)
        if (handles[fd].open)
            close_handle(fd);
}

int handle_at(int number) {
    return handle_of_number[number];
}

void start_handles_afresh(void) {
    bool closed[STREAMS];
    for (int fd = 0; fd < MOST_HANDLES; fd++) {
        if (fd < STREAMS) {
            closed[fd] = !handles[fd].open;
        } else if (handles[fd].inherited_as) {
            untaken[handles[fd].inherited_as] = fd;
            fcntl(fd, F_SETFD, fd == handles[fd].inherited_as ? 0 : FD_CLOEXEC);
        } else if (handles[fd].open) {
            close_handle(fd);
        }
    }
    open_handles(closed);
}

int descriptor_of(int64_t handle) {
    if (handle == SERVICE_NO_HANDLE)
        return AT_FDCWD;
    return handle >= 0 && handle < MOST_HANDLES && handles[handle].open ? (int)handle
                                                                        : refuse(EBADF);
}

bool is_output_again(int64_t handle) {
    struct stat file, output;
    if (descriptor_of(handle) < 0 || fstat((int)handle, &file) != 0)
        return false;
    for (int fd = STDOUT_FILENO; fd <= STDERR_FILENO; fd++)
        if (fstat(fd, &output) == 0 && output.st_dev == file.st_dev && output.st_ino == file.st_ino)
            return true;
    return false;
}

struct listing *listing_of(int fd) {
    return &handles[fd].listing;
}

void note_descriptor(int64_t number, int fd) {
    if (fd >= STREAMS && fd == untaken_handle(number)) {
        untaken[number] = 0;
        fcntl(fd, F_SETFD, FD_CLOEXEC); /* The program now says which commands get it. */
    }
    if (number >= 0 && number < SERVICE_MOST_DESCRIPTORS)
        handle_of_number[number] = fd;
}

/* The descriptor that `name` begins by naming, and the rest of it; -1 if it names none. */
static long number_in(const char *name, const char **rest) {
    static const char *const streams[STREAMS] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    *rest = "";
    for (int number = 0; number < STREAMS; number++)
        if (strcmp(name, streams[number]) == 0)
            return number;
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        if (strncmp(name, folders[i], strlen(folders[i])) != 0)
            continue;
        const char *digits = name + strlen(folders[i]);
        *rest = digits + strspn(digits, "0123456789");
        if (*rest != digits && (!**rest || **rest == '/'))
            return strtol(digits, NULL, 10);
    }
    return -1;
}

const char *real_name(const char *name, char room[REAL_NAME_SIZE]) {
    const char *rest;
    long number = number_in(name, &rest);
    if (number < 0 || number > INT_MAX || strlen(name) >= PATH_MAX)
        return name;
    int fd = number < SERVICE_MOST_DESCRIPTORS ? handle_of_number[number] : UNKNOWN;
    /* The caller may have passed one on, as a shell does for <(command). All of ours are closed on
     * exec, and none of the caller's can be, or it would not have got here. */
    if (fd == UNKNOWN ? fcntl((int)number, F_GETFD) != 0 : !handles[fd].open) {
        errno = ENOENT;
        return NULL;
    }
    if (fd == UNKNOWN || fd == number)
        return name;
    snprintf(room, REAL_NAME_SIZE, "/proc/self/fd/%d%s", fd, rest);
    return room;
}
