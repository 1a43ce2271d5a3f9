/* The older ways to find an IPv4 address, or the name of an address. */
#include <netdb.h>
#include <stdbool.h>
#include <string.h>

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

OVERRIDABLE struct hostent *gethostbyaddr(const void *address, socklen_t size, int family) {
    static struct sockaddr_in ipv4 = {.sin_family = AF_INET};
    static struct sockaddr_in6 ipv6 = {.sin6_family = AF_INET6};
    static char name[NI_MAXHOST], *addresses[2];
    static struct hostent entry;
    bool is_ipv4 = family == AF_INET && size == sizeof ipv4.sin_addr;
    int error = EAI_FAMILY;
    if (is_ipv4 || (family == AF_INET6 && size == sizeof ipv6.sin6_addr)) {
        addresses[0] = memcpy(is_ipv4 ? (void *)&ipv4.sin_addr : &ipv6.sin6_addr, address, size);
        error = getnameinfo(is_ipv4 ? (void *)&ipv4 : &ipv6, is_ipv4 ? sizeof ipv4 : sizeof ipv6,
                            name, sizeof name, NULL, 0, NI_NAMEREQD);
    }
    if (error) {
        h_errno = older_error(error);
        return NULL;
    }
    entry = (struct hostent){name, &addresses[1], family, (int)size, addresses};
    return &entry;
}
