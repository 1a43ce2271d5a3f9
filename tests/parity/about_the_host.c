// Who the program is, where it runs, what it has used, and the exact date.
// needs: service
#define _GNU_SOURCE
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "put.h"

static long long hosts_date(void) {
    long seconds = 0, nanoseconds = 0;
    FILE *date = popen("date '+%s %N'", "r");
    fscanf(date, "%ld %ld", &seconds, &nanoseconds);
    pclose(date);
    return seconds * 1000000000LL + nanoseconds;
}

static long long microseconds_used(int who) {
    struct rusage usage = {0};
    SHOW(getrusage(who, &usage));
    return (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1000000LL + usage.ru_utime.tv_usec +
           usage.ru_stime.tv_usec;
}

int main(void) {
    gid_t groups[100];
    SHOW(getuid() < 65534 ? getuid() + geteuid() : 0);
    SHOW(getgid() < 65534 ? getgid() + getegid() : 0);
    SHOW(getgroups(0, NULL) * 1000 + getgroups(100, groups));
    SHOW(getgroups(-1, groups));
    SHOW(getppid() > 0 && getppid() != getpid());

    struct utsname name;
    char host[100];
    SHOW(uname(&name) + gethostname(host, sizeof host));
    printf("%s %s %s %s %s\n", name.sysname, name.nodename, name.release, name.machine, host);

    struct statvfs space = {0};
    SHOW(statvfs(".", &space) + space.f_frsize + space.f_namemax);
    SHOW(space.f_bavail <= space.f_blocks ? space.f_blocks % 1000000 : -1);
    SHOW(fstatvfs(1, &space) + space.f_blocks);
    SHOW(statvfs("missing", &space));

    SHOW(microseconds_used(RUSAGE_CHILDREN));
    struct timespec now;
    long long own = microseconds_used(RUSAGE_SELF), before = hosts_date();
    clock_gettime(CLOCK_REALTIME, &now);
    long long date = now.tv_sec * 1000000000LL + now.tv_nsec;
    SHOW(before <= date && date <= hosts_date());
    SHOW(microseconds_used(RUSAGE_CHILDREN) > 0);
    SHOW(microseconds_used(RUSAGE_SELF) > own);
    SHOW(getrusage(77, &(struct rusage){0}));
    return 0;
}
