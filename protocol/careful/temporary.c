/* What sets this run apart from others on the same host. */
#include "protocol/careful/parts.h"

void __semihost_temporary_name(char name[TEMPORARY_NAME_SIZE], uint8_t id) {
    for (size_t i = 0; i < TEMPORARY_NAME_SIZE; i++) /* Renode writes no terminator. */
        name[i] = 0;
    if (!has_quirk(QUIRK_LACKS_EXTRAS) &&
        semihost_sys_tmpnam(name, id, TEMPORARY_NAME_SIZE - 1) == 0 && *name)
        return;
    /* This name has the form of QEMU's, with the time for the process. */
    for (const char *prefix = "/tmp/semihost-"; *prefix; prefix++)
        *name++ = *prefix;
    uint32_t number = (uint32_t)semihost_sys_time() << 8 | id;
    for (int shift = 28; shift >= 0; shift -= 4)
        *name++ = "0123456789abcdef"[number >> shift & 15];
    *name = 0;
}

int __semihost_careful_process_id(void) {
    /* QEMU's names end in its process id and then the caller's id, in hexadecimal. */
    char name[TEMPORARY_NAME_SIZE];
    __semihost_temporary_name(name, 0);
    uint32_t number = 0;
    for (const char *c = name; *c; c++)
        number = *c == '-' ? 0 : number * 16 + (*c <= '9' ? *c - '0' : *c - 'a' + 10);
    return number >> 8 ? (int)(number >> 8) : 1;
}
