/* The words for h_errno, which are glibc's. */
#include <netdb.h>
#include <stdio.h>

#include "syscalls/hooks.h"

OVERRIDABLE const char *hstrerror(int error) {
    switch (error) {
    case 0:
        return "Resolver Error 0 (no error)";
    case HOST_NOT_FOUND:
        return "Unknown host";
    case TRY_AGAIN:
        return "Host name lookup failure";
    case NO_RECOVERY:
        return "Unknown server error";
    case NO_DATA:
        return "No address associated with name";
    default:
        return error < 0 ? "Resolver internal error" : "Unknown resolver error";
    }
}

OVERRIDABLE void herror(const char *prefix) {
    if (prefix && *prefix)
        fprintf(stderr, "%s: ", prefix);
    fprintf(stderr, "%s\n", hstrerror(h_errno));
}
