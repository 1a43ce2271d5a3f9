/* The program as a process: who it is, what it has used, and the time. */
#include <sys/resource.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "handlers.h"
#include "identity.h"

int64_t serve_umask(struct call *call) {
    return umask(number_at(call, 0));
}

int64_t serve_id(struct call *call) {
    switch (call->request.numbers[0]) {
    case SERVICE_USER:
        return id_for_target(getuid());
    case SERVICE_EFFECTIVE_USER:
        return id_for_target(geteuid());
    case SERVICE_GROUP:
        return id_for_target(getgid());
    case SERVICE_EFFECTIVE_GROUP:
        return id_for_target(getegid());
    case SERVICE_PROCESS:
        return getpid();
    case SERVICE_PARENT:
        return call->shared->caller ? call->shared->caller : getppid();
    case SERVICE_PROCESS_GROUP:
        return getpgrp();
    default:
        return refuse(EINVAL);
    }
}

int64_t serve_grouping(struct call *call) {
    switch (call->request.numbers[0]) {
    case SERVICE_GETPGID:
        return getpgid(number_at(call, 1));
    case SERVICE_GETSID:
        return getsid(number_at(call, 1));
    case SERVICE_SETPGID:
        return setpgid(number_at(call, 1), number_at(call, 2));
    case SERVICE_SETSID:
        return setsid();
    default:
        return refuse(EINVAL);
    }
}

int64_t serve_getgroups(struct call *call) {
    enum { MOST_GROUPS = 65536 };
    static gid_t real[MOST_GROUPS];
    static uint16_t groups[MOST_GROUPS];
    int count = getgroups(MOST_GROUPS, real);
    for (int i = 0; i < count; i++)
        groups[i] = id_for_target(real[i]);
    int64_t size = count * (int64_t)sizeof *groups;
    return count < 0 || answer_with(call, groups, size) != 0 ? -1 : size;
}

int64_t serve_uname(struct call *call) {
    struct utsname name;
    _Static_assert(sizeof name == (size_t)6 * 65, "it goes as it is");
    return uname(&name) != 0 ? -1 : answer_with(call, &name, sizeof name);
}

static struct service_time time_of(struct timeval time) {
    return (struct service_time){time.tv_sec, time.tv_usec * 1000};
}

/* The program's own code runs in the emulator, so that one's processor time is its user time. The
 * rest is what the service has used in making its calls. */
int64_t serve_getrusage(struct call *call) {
    bool of_children = call->request.numbers[0];
    struct rusage real;
    if (getrusage(of_children ? RUSAGE_CHILDREN : RUSAGE_SELF, &real) != 0)
        return -1;
    struct service_usage usage = {time_of(real.ru_utime), time_of(real.ru_stime), real.ru_maxrss,
                                  real.ru_minflt,         real.ru_majflt,         real.ru_inblock,
                                  real.ru_oublock,        real.ru_nvcsw,          real.ru_nivcsw};
    clockid_t clock;
    struct timespec used;
    if (!of_children && clock_getcpuclockid(call->shared->emulator, &clock) == 0 &&
        clock_gettime(clock, &used) == 0)
        usage.user = (struct service_time){used.tv_sec, used.tv_nsec};
    if (!of_children && call->shared->processor_time) {
        int64_t time = *call->shared->processor_time;
        usage = (struct service_usage){.user = {time / 1000000000, time % 1000000000}};
    }
    return answer_with(call, &usage, sizeof usage);
}

/* Where the host's time is not the program's, these two refuse. The program then turns to the
 * emulator's clock. */
int64_t serve_date(struct call *call) {
    if (call->shared->processor_time)
        return refuse(ENOSYS);
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return answer_with(call, &(struct service_time){now.tv_sec, now.tv_nsec},
                       sizeof(struct service_time));
}

int64_t serve_sleep(struct call *call) {
    if (call->shared->processor_time)
        return refuse(ENOSYS);
    return nanosleep(&(struct timespec){0, call->request.numbers[0]}, NULL);
}
