/* From text to an Internet address. */
#include <arpa/inet.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "syscalls/call.h"

enum { IPV4_BYTES = 4, IPV6_BYTES = 16 };

/* Four decimal numbers, with no zero in front. */
static bool read_ipv4(const char *text, uint8_t *bytes) {
    for (int i = 0; i < IPV4_BYTES; i++) {
        size_t digits = strspn(text, "0123456789");
        if (!digits || digits > 3 || (digits > 1 && *text == '0'))
            return false;
        unsigned long value = strtoul(text, NULL, 10);
        if (value > UINT8_MAX || text[digits] != (i < IPV4_BYTES - 1 ? '.' : 0))
            return false;
        bytes[i] = (uint8_t)value;
        text += digits + 1;
    }
    return true;
}

/* Reads groups with a colon between them, up to `end`. Gives the number of bytes, or -1. */
static int read_groups(const char *text, const char *end, uint8_t *bytes) {
    int size = 0;
    while (text < end) {
        size_t digits = strspn(text, "0123456789abcdefABCDEF");
        if (text[digits] == '.')
            return size + IPV4_BYTES <= IPV6_BYTES && read_ipv4(text, bytes + size)
                       ? size + IPV4_BYTES
                       : -1;
        bool ends_well = text + digits == end || (text[digits] == ':' && text + digits + 1 < end);
        if (!digits || digits > 4 || !ends_well || size == IPV6_BYTES)
            return -1;
        unsigned long value = strtoul(text, NULL, 16);
        bytes[size++] = (uint8_t)(value >> 8);
        bytes[size++] = (uint8_t)value;
        text += digits + 1;
    }
    return size;
}

/* "::" stands for the zeros between what comes before and after it. `bytes` is all zeros. */
static bool read_ipv6(const char *text, uint8_t *bytes) {
    const char *end = text + strlen(text), *gap = strstr(text, "::");
    if (!gap)
        return read_groups(text, end, bytes) == IPV6_BYTES;
    uint8_t tail[IPV6_BYTES];
    int before = read_groups(text, gap, bytes), after = read_groups(gap + 2, end, tail);
    if (before < 0 || after < 0 || before + after >= IPV6_BYTES)
        return false;
    memcpy(bytes + IPV6_BYTES - after, tail, after);
    return true;
}

OVERRIDABLE int inet_pton(int family, const char *text, void *address) {
    uint8_t bytes[IPV6_BYTES] = {0};
    if (family != AF_INET && family != AF_INET6)
        return (int)__semihost_result(-EAFNOSUPPORT);
    if (!(family == AF_INET ? read_ipv4(text, bytes) : read_ipv6(text, bytes)))
        return 0;
    memcpy(address, bytes, family == AF_INET ? IPV4_BYTES : IPV6_BYTES);
    return 1;
}

/* The old form: up to four of C's numbers, of which the last fills the bytes that are left. */
static bool read_old_form(const char *text, struct in_addr *address) {
    uint32_t whole = 0;
    for (int bits_left = 32; bits_left && isdigit((unsigned char)*text); bits_left -= 8) {
        char *end;
        int error = errno;
        unsigned long long value = strtoull(text, &end, 0);
        errno = error;
        if (*end != '.') {
            bool is_sound = !(value >> bits_left) && (!*end || isspace((unsigned char)*end));
            if (is_sound && address)
                address->s_addr = htonl(whole | (uint32_t)value);
            return is_sound;
        }
        if (value > UINT8_MAX)
            return false;
        whole |= (uint32_t)value << (bits_left - 8);
        text = end + 1;
    }
    return false;
}

OVERRIDABLE int inet_aton(const char *text, struct in_addr *address) {
    return read_old_form(text, address);
}

OVERRIDABLE in_addr_t inet_addr(const char *text) {
    struct in_addr address;
    return read_old_form(text, &address) ? address.s_addr : INADDR_NONE;
}
