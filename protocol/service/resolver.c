/* From names to addresses and back. */
#include <string.h>

#include "protocol/memory.h"
#include "protocol/service/ask.h"
#include "protocol/service/network.h"

enum { FIRST_ROOM = 512 };

/* Leaves the answer on the heap. Its size is not known beforehand, so this may ask again. */
static int find(struct question *question) {
    for (long size = FIRST_ROOM;;) {
        __semihost_release(question->answer);
        question->room = size;
        const struct service_found *found = question->answer = __semihost_allocate(size);
        size = found ? __semihost_ask(question) : -ENOMEM;
        if (size < 0)
            return (int)size;
        if ((size_t)size <= question->room)
            return -found->error;
    }
}

/* Only the first entry has the canonical name. */
static int make_list(const struct service_found *found, int flags, struct addrinfo **link) {
    const struct service_address *first = (const void *)(found + 1),
                                 *end = first + found->addresses;
    for (const struct service_address *next = first; next < end; next++) {
        const char *name = next == first ? (const char *)end : "";
        struct addrinfo *entry = __semihost_allocate(sizeof *entry + next->size + strlen(name) + 1);
        if (!entry)
            return -ENOMEM;
        *entry = (struct addrinfo){
            flags,          next->family, next->type,
            next->protocol, next->size,   .ai_addr = memcpy(entry + 1, next->bytes, next->size)};
        if (*name)
            entry->ai_canonname = memcpy((char *)(entry + 1) + next->size, name, strlen(name) + 1);
        *link = entry;
        link = &entry->ai_next;
    }
    return 0;
}

int __semihost_find_addresses(const char *node, const char *port, const struct addrinfo *hints,
                              struct addrinfo **list) {
    struct bytes name = bytes_of(node);
    struct service_hints *head = __semihost_allocate(sizeof *head + name.size);
    if (!head)
        return -ENOMEM;
    *head = (struct service_hints){hints->ai_flags,          hints->ai_family,
                                   hints->ai_socktype,       hints->ai_protocol,
                                   .has_node = node != NULL, .has_port = port != NULL};
    __semihost_copy(head + 1, name.start, name.size);
    struct question question = {SERVICE_GETADDRINFO, .first = {head, sizeof *head + name.size},
                                .last = bytes_of(port)};
    int error = find(&question);
    if (!error)
        error = make_list(question.answer, hints->ai_flags, list);
    __semihost_release(question.answer);
    __semihost_release(head);
    return error;
}

/* The service has seen to it that the name fits. */
static const char *take_name(const char *name, char *room, size_t size) {
    if (size)
        memcpy(room, name, strlen(name) + 1);
    return name + strlen(name) + 1;
}

int __semihost_find_names(const void *address, size_t size, char *node, size_t node_room,
                          char *port, size_t port_room, int flags) {
    struct question question = {SERVICE_GETNAMEINFO,
                                .numbers = {flags, (long)node_room, (long)port_room},
                                .last = {address, size}};
    int error = find(&question);
    if (!error) {
        const char *names = (const char *)question.answer + sizeof(struct service_found);
        take_name(take_name(names, node, node_room), port, port_room);
    }
    __semihost_release(question.answer);
    return error;
}
