/* From an Internet address to text. Each helper gives the end of what it has written. */
#include <arpa/inet.h>
#include <string.h>

#include "syscalls/call.h"

enum { GROUPS = 8 };

static char *write_number(char *text, unsigned value, unsigned base) {
    unsigned weight = 1;
    while (weight * base <= value)
        weight *= base;
    for (; weight; weight /= base)
        *text++ = "0123456789abcdef"[value / weight % base];
    return text;
}

static char *write_ipv4(char *text, const uint8_t *bytes) {
    for (int i = 0; i < 4; i++) {
        if (i)
            *text++ = '.';
        text = write_number(text, bytes[i], 10);
    }
    return text;
}

static unsigned group_at(const uint8_t *bytes, size_t index) {
    return bytes[2 * index] << 8 | bytes[2 * index + 1];
}

/* The first of the longest runs of zeros becomes "::", if it has two groups or more. */
static char *write_ipv6(char *text, const uint8_t *bytes) {
    size_t gap = GROUPS, gap_length = 1;
    for (size_t i = 0, run = 0; i < GROUPS; i++) {
        run = group_at(bytes, i) ? 0 : run + 1;
        if (run > gap_length) {
            gap_length = run;
            gap = i + 1 - run;
        }
    }
    bool holds_ipv4 =
        !gap && (gap_length == 6 || (gap_length == 5 && group_at(bytes, 5) == 0xffff));
    for (size_t i = 0; i < GROUPS; i++) {
        if (i == gap) {
            text = stpcpy(text, "::");
            i += gap_length - 1;
            continue;
        }
        if (i && text[-1] != ':')
            *text++ = ':';
        if (holds_ipv4 && i == 6)
            return write_ipv4(text, bytes + 12);
        text = write_number(text, group_at(bytes, i), 16);
    }
    return text;
}

OVERRIDABLE const char *inet_ntop(int family, const void *address, char *room, socklen_t size) {
    char text[INET6_ADDRSTRLEN];
    if (family != AF_INET && family != AF_INET6) {
        errno = EAFNOSUPPORT;
        return NULL;
    }
    *(family == AF_INET ? write_ipv4(text, address) : write_ipv6(text, address)) = 0;
    if (strlen(text) >= size) {
        errno = ENOSPC;
        return NULL;
    }
    return memcpy(room, text, strlen(text) + 1);
}

OVERRIDABLE char *inet_ntoa(struct in_addr address) {
    static char text[INET_ADDRSTRLEN];
    *write_ipv4(text, (const uint8_t *)&address) = 0;
    return text;
}
