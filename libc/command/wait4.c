/* wait3 and wait4. What a child has used is what its end adds to the sum for all children. */
#include <sys/resource.h>
#include <sys/wait.h>

#include "libc/command/command.h"

static void subtract(struct rusage *usage, const struct rusage *before) {
    timersub(&usage->ru_utime, &before->ru_utime, &usage->ru_utime);
    timersub(&usage->ru_stime, &before->ru_stime, &usage->ru_stime);
    usage->ru_minflt -= before->ru_minflt;
    usage->ru_majflt -= before->ru_majflt;
    usage->ru_inblock -= before->ru_inblock;
    usage->ru_oublock -= before->ru_oublock;
    usage->ru_nvcsw -= before->ru_nvcsw;
    usage->ru_nivcsw -= before->ru_nivcsw;
}

OVERRIDABLE pid_t wait4(pid_t process, int *status, int options, struct rusage *usage) {
    struct rusage before = {0};
    if (usage)
        getrusage(RUSAGE_CHILDREN, &before);
    pid_t child = __semihost_wait_for_change(process, status, options, false);
    if (child > 0 && usage && getrusage(RUSAGE_CHILDREN, usage) == 0)
        subtract(usage, &before);
    return child;
}

OVERRIDABLE pid_t wait3(int *status, int options, struct rusage *usage) {
    return wait4(-1, status, options, usage);
}
