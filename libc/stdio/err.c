/* The messages of <err.h>. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "syscalls/call.h"

static void complain(const char *format, va_list arguments, bool with_reason) {
    int error = errno;
    fprintf(stderr, "%s: ", program_invocation_short_name);
    if (format)
        vfprintf(stderr, format, arguments);
    fprintf(stderr, "%s%s\n", format && with_reason ? ": " : "",
            with_reason ? strerror(error) : "");
    errno = error;
}

#define COMPLAIN(format, with_reason)                                                              \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    complain(format, arguments, with_reason);                                                      \
    va_end(arguments)

OVERRIDABLE void vwarn(const char *format, va_list arguments) {
    complain(format, arguments, true);
}

OVERRIDABLE void vwarnx(const char *format, va_list arguments) {
    complain(format, arguments, false);
}

OVERRIDABLE void warn(const char *format, ...) {
    COMPLAIN(format, true);
}

OVERRIDABLE void warnx(const char *format, ...) {
    COMPLAIN(format, false);
}

OVERRIDABLE void verr(int status, const char *format, va_list arguments) {
    complain(format, arguments, true);
    exit(status);
}

OVERRIDABLE void verrx(int status, const char *format, va_list arguments) {
    complain(format, arguments, false);
    exit(status);
}

OVERRIDABLE void err(int status, const char *format, ...) {
    COMPLAIN(format, true);
    exit(status);
}

OVERRIDABLE void errx(int status, const char *format, ...) {
    COMPLAIN(format, false);
    exit(status);
}
