/* The older way to find an IPv4 address. */
#include <netdb.h>

#include "syscalls/hooks.h"

enum { MOST_ADDRESSES = 16 };

OVERRIDABLE int h_errno;

static int older_error(int error) {
    switch (error) {
    case EAI_NONAME:
        return HOST_NOT_FOUND;
    case EAI_AGAIN:
        return TRY_AGAIN;
    case EAI_NODATA:
        return NO_DATA;
    default:
        return NO_RECOVERY;
    }
}

OVERRIDABLE struct hostent *gethostbyname(const char *name) {
    static const struct addrinfo hints = {
        .ai_flags = AI_CANONNAME, .ai_family = AF_INET, .ai_socktype = SOCK_STREAM};
    static struct addrinfo *kept; /* The result points into it. */
    static char *addresses[MOST_ADDRESSES + 1];
    static struct hostent entry;
    struct addrinfo *list;
    int error = getaddrinfo(name, NULL, &hints, &list), count = 0;
    if (error || !list) {
        h_errno = older_error(error);
        return NULL;
    }
    freeaddrinfo(kept);
    for (kept = list; list && count < MOST_ADDRESSES; list = list->ai_next)
        addresses[count++] = (char *)&((struct sockaddr_in *)(void *)list->ai_addr)->sin_addr;
    addresses[count] = NULL;
    entry = (struct hostent){kept->ai_canonname, &addresses[count], AF_INET, sizeof(struct in_addr),
                             addresses};
    return &entry;
}
