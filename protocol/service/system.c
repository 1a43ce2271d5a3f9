/* What the host says of itself: its name, its free space, and what the run has used. */
#include <sys/resource.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>

#include "protocol/service/ask.h"

int __semihost_system_name(struct utsname *name) {
    return (int)ASK(SERVICE_UNAME, .answer = name, .room = sizeof *name);
}

int __semihost_file_system(const struct host_name *name, struct statvfs *space) {
    struct service_space real;
    int error = (int)ASK_ABOUT(name, SERVICE_STATVFS, .answer = &real, .room = sizeof real);
    if (error)
        return error;
    *space = (struct statvfs){.f_bsize = real.block_size,
                              .f_frsize = real.fragment_size,
                              .f_blocks = real.blocks,
                              .f_bfree = real.free_blocks,
                              .f_bavail = real.available_blocks,
                              .f_files = real.files,
                              .f_ffree = real.free_files,
                              .f_favail = real.available_files,
                              .f_fsid = real.id,
                              .f_flag = real.flags,
                              .f_namemax = real.longest_name};
    return 0;
}

static struct timeval time_of(struct service_time time) {
    return (struct timeval){(time_t)time.seconds, (long)time.nanoseconds / 1000};
}

int __semihost_usage(bool of_children, struct rusage *usage) {
    struct service_usage real;
    int error =
        (int)ASK(SERVICE_GETRUSAGE, .numbers = {of_children}, .answer = &real, .room = sizeof real);
    if (error)
        return error;
    *usage = (struct rusage){.ru_utime = time_of(real.user),
                             .ru_stime = time_of(real.system),
                             .ru_maxrss = (long)real.most_resident,
                             .ru_minflt = (long)real.minor_faults,
                             .ru_majflt = (long)real.major_faults,
                             .ru_inblock = (long)real.blocks_in,
                             .ru_oublock = (long)real.blocks_out,
                             .ru_nvcsw = (long)real.waits,
                             .ru_nivcsw = (long)real.preemptions};
    return 0;
}
