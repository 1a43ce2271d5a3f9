/* Reading and changing what is known about a file, by its name or as an open one. */
#include <fcntl.h>
#include <sys/statvfs.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "handlers.h"
#include "identity.h"
#include "numbers.h"

/* With no name, the call is about the open file. */
static const char *name_of(const struct call *call) {
    return call->name ? call->name : "";
}

static int flags_at(const struct call *call, int index) {
    return at_flags_for_host(call->request.numbers[index]) | (call->name ? 0 : AT_EMPTY_PATH);
}

static struct service_time time_of(struct timespec time) {
    return (struct service_time){time.tv_sec, time.tv_nsec};
}

int64_t serve_stat(struct call *call) {
    struct stat real;
    if (fstatat(call->fd, name_of(call), &real, flags_at(call, 0)) != 0)
        return -1;
    if (real.st_size > largest_long(call))
        return refuse(EOVERFLOW);
    struct service_status status = {
        .links = real.st_nlink < UINT16_MAX ? (uint16_t)real.st_nlink : UINT16_MAX,
        .owner = id_for_target(real.st_uid),
        .group = id_for_target(real.st_gid),
        .special_device = (uint16_t)(major(real.st_rdev) << 8 | (minor(real.st_rdev) & 0xff)),
        .mode = real.st_mode,
        .size = real.st_size,
        .blocks = real.st_blocks,
        .block_size = real.st_blksize,
        .accessed = time_of(real.st_atim),
        .modified = time_of(real.st_mtim),
        .changed = time_of(real.st_ctim)};
    if (!identify_file(&real, &status.device, &status.inode))
        return -1;
    return answer_with(call, &status, sizeof status);
}

int64_t serve_statvfs(struct call *call) {
    struct statvfs real;
    if ((call->name ? statvfs(call->name, &real) : fstatvfs(call->fd, &real)) != 0)
        return -1;
    struct service_space space = {real.f_bsize,  real.f_frsize, real.f_blocks, real.f_bfree,
                                  real.f_bavail, real.f_files,  real.f_ffree,  real.f_favail,
                                  real.f_fsid,   real.f_flag,   real.f_namemax};
    return answer_with(call, &space, sizeof space);
}

int64_t serve_access(struct call *call) {
    return faccessat(call->fd, name_of(call), number_at(call, 0), flags_at(call, 1));
}

int64_t serve_chmod(struct call *call) {
    mode_t mode = number_at(call, 0);
    return call->name ? fchmodat(call->fd, call->name, mode, flags_at(call, 1))
                      : fchmod(call->fd, mode);
}

int64_t serve_chown(struct call *call) {
    return fchownat(call->fd, name_of(call), id_for_host(call->request.numbers[0], getuid()),
                    id_for_host(call->request.numbers[1], getgid()), flags_at(call, 2));
}

int64_t serve_utimens(struct call *call) {
    _Static_assert(UTIME_NOW == SERVICE_TIME_NOW && UTIME_OMIT == SERVICE_TIME_OMIT, "as they are");
    struct service_time given[2];
    if (!take_bytes(call, given, sizeof given))
        return -1;
    struct timespec times[] = {{given[0].seconds, given[0].nanoseconds},
                               {given[1].seconds, given[1].nanoseconds}};
    return call->name ? utimensat(call->fd, call->name, times, flags_at(call, 0))
                      : futimens(call->fd, times);
}

int64_t serve_truncate(struct call *call) {
    off_t length = call->request.numbers[0];
    return call->name ? truncate(call->name, length) : ftruncate(call->fd, length);
}
