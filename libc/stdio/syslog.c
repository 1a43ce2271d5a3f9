/* A test should leave the host's log alone. So this is as on a Linux that has no daemon for that:
 * a message is seen only if the program has asked for it on standard error too. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "syscalls/call.h"

static const char *identity;
static bool shows_pid, is_seen;
static int wanted_levels = LOG_UPTO(LOG_DEBUG);

OVERRIDABLE void openlog(const char *name, int options, int facility) {
    (void)facility;
    identity = name ? name : identity;
    shows_pid = options & LOG_PID;
    is_seen = options & LOG_PERROR;
}

OVERRIDABLE void closelog(void) {
    identity = NULL;
}

OVERRIDABLE int setlogmask(int levels) {
    int old = wanted_levels;
    wanted_levels = levels ? levels : old;
    return old;
}

/* newlib's printf has no %m. Gives the length, and if `result` is not null, the new format. */
static size_t put_reason(char *result, const char *format, const char *reason) {
    size_t length = 0;
    while (*format) {
        size_t taken = format[0] == '%' && format[1] ? 2 : 1;
        bool is_reason = taken == 2 && format[1] == 'm';
        size_t given = is_reason ? strlen(reason) : taken;
        if (result)
            memcpy(result + length, is_reason ? reason : format, given);
        format += taken;
        length += given;
    }
    return length;
}

/* Only the whole text shows whether it ends its own line. With no room for that, it is ended
 * anyway. */
static void write_line(const char *format, va_list arguments) {
    char *text;
    va_list again;
    va_copy(again, arguments);
    int length = vasprintf(&text, format, arguments);
    if (length < 0) {
        vfprintf(stderr, format, again);
        fputs("\n", stderr);
    } else {
        fprintf(stderr, length && text[length - 1] == '\n' ? "%s" : "%s\n", text);
        free(text);
    }
    va_end(again);
}

static void log_message(int priority, const char *format, va_list arguments) {
    if (!is_seen || !(wanted_levels & LOG_MASK(LOG_PRI(priority))))
        return;
    int error = errno;
    const char *reason = strerror(error);
    char plain_format[put_reason(NULL, format, reason) + 1];
    plain_format[put_reason(plain_format, format, reason)] = 0;
    flockfile(stderr);
    fprintf(stderr,
            shows_pid ? "%s[%d]: " : "%s: ", identity ? identity : program_invocation_short_name,
            shows_pid ? (int)getpid() : 0);
    write_line(plain_format, arguments);
    funlockfile(stderr);
    errno = error;
}

OVERRIDABLE void vsyslog(int priority, const char *format, va_list arguments) {
    log_message(priority, format, arguments);
}

OVERRIDABLE void syslog(int priority, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    log_message(priority, format, arguments);
    va_end(arguments);
}
