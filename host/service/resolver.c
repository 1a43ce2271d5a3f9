/* From names to addresses and back. */
#include <netdb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "handlers.h"

// NOLINTNEXTLINE(misc-redundant-expression): it is not so with every C library.
_Static_assert(EAI_NONAME == -2 && AI_NUMERICSERV == 0x400, "the library's numbers go as they are");

/* The answer is written to a stream, since its size is not known beforehand. */
struct answer {
    FILE *stream;
    char *bytes;
    size_t size;
};

static bool begin(struct answer *answer, struct service_found found) {
    if (found.error == EAI_SYSTEM)
        return false;
    answer->stream = open_memstream(&answer->bytes, &answer->size);
    if (answer->stream)
        fwrite(&found, sizeof found, 1, answer->stream);
    return answer->stream;
}

static void add_text(struct answer *answer, const char *text) {
    fwrite(text, 1, strlen(text) + 1, answer->stream);
}

static int64_t finish(struct call *call, struct answer *answer) {
    bool is_whole = !ferror(answer->stream);
    is_whole &= fclose(answer->stream) == 0 && answer_with(call, answer->bytes, answer->size) == 0;
    free(answer->bytes);
    return is_whole ? (int64_t)answer->size : refuse(ENOMEM);
}

static int64_t answer_with_list(struct call *call, int error, const struct addrinfo *list) {
    struct service_found found = {.error = error};
    for (const struct addrinfo *next = list; next; next = next->ai_next)
        found.addresses++;
    struct answer answer;
    if (!begin(&answer, found))
        return -1;
    for (const struct addrinfo *next = list; next; next = next->ai_next) {
        struct service_address address = {next->ai_family, next->ai_socktype, next->ai_protocol,
                                          .size = next->ai_addrlen};
        if (address.size > sizeof address.bytes)
            address.size = sizeof address.bytes;
        memcpy(address.bytes, next->ai_addr, address.size);
        fwrite(&address, sizeof address, 1, answer.stream);
    }
    add_text(&answer, list && list->ai_canonname ? list->ai_canonname : "");
    return finish(call, &answer);
}

int64_t serve_getaddrinfo(struct call *call) {
    struct service_hints given;
    const char *node = NULL, *port = NULL;
    if (!take_bytes(call, &given, sizeof given) || (given.has_node && !(node = take_text(call))) ||
        (given.has_port && !(port = take_text(call))))
        return -1;
    struct addrinfo *list = NULL, hints = {.ai_flags = given.flags,
                                           .ai_family = given.family,
                                           .ai_socktype = given.type,
                                           .ai_protocol = given.protocol};
    int error = getaddrinfo(node, port, &hints, &list);
    int64_t result = answer_with_list(call, error, list);
    if (list)
        freeaddrinfo(list);
    return result;
}

static socklen_t room_at(const struct call *call, int index, socklen_t most) {
    uint64_t room = call->request.numbers[index];
    return room < most ? (socklen_t)room : most;
}

int64_t serve_getnameinfo(struct call *call) {
    struct sockaddr_storage address = {0};
    char node[NI_MAXHOST] = "", port[NI_MAXHOST] = "";
    size_t size = call->size < sizeof address ? call->size : sizeof address;
    if (size)
        take_bytes(call, &address, size);
    socklen_t node_room = room_at(call, 1, sizeof node), port_room = room_at(call, 2, sizeof port);
    int error = getnameinfo((void *)&address, size, node_room ? node : NULL, node_room,
                            port_room ? port : NULL, port_room, number_at(call, 0));
    struct answer answer;
    if (!begin(&answer, (struct service_found){.error = error}))
        return -1;
    add_text(&answer, error ? "" : node);
    add_text(&answer, error ? "" : port);
    return finish(call, &answer);
}
