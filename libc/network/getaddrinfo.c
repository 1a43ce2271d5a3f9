/* getaddrinfo and its family. */
#include "protocol/memory.h"
#include "protocol/service/network.h"
#include "syscalls/call.h"

/* Releases the lock, and gives the EAI_ error. */
static int leave(int result) {
    __semihost_leave(result);
    return result >= 0 ? -result : result == -ENOMEM ? EAI_MEMORY : EAI_SYSTEM;
}

static void release_list(struct addrinfo *list) {
    for (struct addrinfo *next; list; list = next) {
        next = list->ai_next;
        __semihost_release(list);
    }
}

OVERRIDABLE int getaddrinfo(const char *node, const char *port, const struct addrinfo *hints,
                            struct addrinfo **result) {
    static const struct addrinfo usual = {.ai_flags = AI_V4MAPPED | AI_ADDRCONFIG};
    struct addrinfo *list = NULL;
    __semihost_lock();
    int error = __semihost_find_addresses(node, port, hints ? hints : &usual, &list);
    if (error)
        release_list(list);
    else
        *result = list;
    return leave(error);
}

OVERRIDABLE void freeaddrinfo(struct addrinfo *list) {
    release_list(list);
}

OVERRIDABLE int getnameinfo(const struct sockaddr *address, socklen_t size, char *node,
                            socklen_t node_room, char *port, socklen_t port_room, int flags) {
    __semihost_lock();
    return leave(__semihost_find_names(address, address ? size : 0, node, node ? node_room : 0,
                                       port, port ? port_room : 0, flags));
}

/* Tests compare these, so they are the words that Linux has. */
OVERRIDABLE const char *gai_strerror(int error) {
    static const char *const texts[] = {
        [-EAI_BADFLAGS] = "Bad value for ai_flags",
        [-EAI_NONAME] = "Name or service not known",
        [-EAI_AGAIN] = "Temporary failure in name resolution",
        [-EAI_FAIL] = "Non-recoverable failure in name resolution",
        [-EAI_NODATA] = "No address associated with hostname",
        [-EAI_FAMILY] = "ai_family not supported",
        [-EAI_SOCKTYPE] = "ai_socktype not supported",
        [-EAI_SERVICE] = "Servname not supported for ai_socktype",
        [-EAI_ADDRFAMILY] = "Address family for hostname not supported",
        [-EAI_MEMORY] = "Memory allocation failure",
        [-EAI_SYSTEM] = "System error",
        [-EAI_OVERFLOW] = "Result too large for supplied buffer",
    };
    return error < 0 && error >= EAI_OVERFLOW ? texts[-error] : "Unknown error";
}
