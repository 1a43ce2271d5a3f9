/* The status of a file. */
#include "protocol/service/ask.h"

static struct timespec time_of(struct service_time time) {
    return (struct timespec){(time_t)time.seconds, (long)time.nanoseconds};
}

int __semihost_service_status(const struct host_name *name, struct stat *status, int flags) {
    struct service_status real;
    int error = (int)ASK_ABOUT(name, SERVICE_STAT, .numbers = {flags}, .answer = &real,
                               .room = sizeof real);
    if (error)
        return error;
    *status = (struct stat){.st_dev = (dev_t)real.device,
                            .st_ino = real.inode,
                            .st_mode = real.mode,
                            .st_nlink = real.links,
                            .st_uid = real.owner,
                            .st_gid = real.group,
                            .st_rdev = (dev_t)real.special_device,
                            .st_size = (off_t)real.size,
                            .st_blksize = (blksize_t)real.block_size,
                            .st_blocks = (blkcnt_t)real.blocks,
                            .st_atim = time_of(real.accessed),
                            .st_mtim = time_of(real.modified),
                            .st_ctim = time_of(real.changed)};
    return 0;
}

int __semihost_service_file_status(struct host_file *file, struct stat *status) {
    return __semihost_service_status(&(struct host_name){file, NULL}, status, 0);
}
