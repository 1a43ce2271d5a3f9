/* The older ways to find a port or its name. */
#include <netdb.h>
#include <stdbool.h>
#include <string.h>

#include "syscalls/hooks.h"

static bool is_number(const char *text) {
    return !text[strspn(text, "+- 0123456789")];
}

static struct servent *by_port(int port, bool is_udp) {
    static char name[NI_MAXSERV], *no_aliases[1];
    static struct servent entry;
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_port = (in_port_t)port};
    if (port != address.sin_port ||
        getnameinfo((struct sockaddr *)&address, sizeof address, NULL, 0, name, sizeof name,
                    is_udp ? NI_DGRAM : 0) != 0 ||
        is_number(name))
        return NULL;
    entry = (struct servent){name, no_aliases, port, is_udp ? "udp" : "tcp"};
    return &entry;
}

static struct servent *by_name(const char *name, bool is_udp) {
    struct addrinfo *list,
        hints = {.ai_family = AF_INET, .ai_socktype = is_udp ? SOCK_DGRAM : SOCK_STREAM};
    if (is_number(name) || getaddrinfo(NULL, name, &hints, &list) != 0)
        return NULL;
    int port = ((struct sockaddr_in *)(void *)list->ai_addr)->sin_port;
    freeaddrinfo(list);
    return by_port(port, is_udp);
}

static bool allows(const char *protocol, const char *known) {
    return !protocol || strcmp(protocol, known) == 0;
}

OVERRIDABLE struct servent *getservbyname(const char *name, const char *protocol) {
    struct servent *entry = allows(protocol, "tcp") ? by_name(name, false) : NULL;
    return !entry && allows(protocol, "udp") ? by_name(name, true) : entry;
}

OVERRIDABLE struct servent *getservbyport(int port, const char *protocol) {
    struct servent *entry = allows(protocol, "tcp") ? by_port(port, false) : NULL;
    return !entry && allows(protocol, "udp") ? by_port(port, true) : entry;
}
