// The log's lines, as LOG_PERROR gives them.
#define _GNU_SOURCE
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/resource.h>
#include <syslog.h>

static void pass_on(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsyslog(LOG_LOCAL3 | LOG_ERR, format, arguments);
    va_end(arguments);
}

int main(void) {
#ifdef __linux__ // With no descriptor to spare, the native run cannot reach the machine's log.
    if (setrlimit(RLIMIT_NOFILE, &(struct rlimit){0, 0}) != 0)
        return 1;
#endif
    openlog("test", LOG_PERROR, LOG_USER);
    errno = ENOENT;
    syslog(LOG_INFO, "%d%% of %s: %m, and not %%m", 50, "it");
    syslog(LOG_DEBUG, "%s", "ends its own line\n");
    printf("%x\n", setlogmask(LOG_UPTO(LOG_ERR)));
    printf("%x\n", setlogmask(0));
    syslog(LOG_WARNING, "hidden");
    pass_on("%s", "passed on");
    closelog();
    openlog("again", LOG_PERROR, LOG_DAEMON);
    syslog(LOG_CRIT, "%d %d", LOG_PRI(LOG_MAIL | LOG_INFO),
           LOG_FAC(LOG_MAKEPRI(LOG_MAIL, LOG_INFO)));
}
