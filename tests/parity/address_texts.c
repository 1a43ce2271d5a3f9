// Internet addresses from and to text, for texts and addresses made from a seed.
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <string.h>

#include "put.h"
#include "seeded.h"

static void try_text(const char *text) {
    char room[INET6_ADDRSTRLEN];
    struct in6_addr address;
    struct in_addr old;
    if (inet_pton(AF_INET6, text, &address) == 1)
        printf("%s: six %s %d%d%d%d%d\n", text, inet_ntop(AF_INET6, &address, room, sizeof room),
               IN6_IS_ADDR_LOOPBACK(&address), IN6_IS_ADDR_V4MAPPED(&address),
               IN6_IS_ADDR_V4COMPAT(&address), IN6_IS_ADDR_LINKLOCAL(&address),
               IN6_IS_ADDR_MC_LINKLOCAL(&address));
    if (inet_pton(AF_INET, text, &old) == 1)
        printf("%s: four %s\n", text, inet_ntop(AF_INET, &old, room, sizeof room));
    if (inet_aton(text, &old))
        printf("%s: old %s %d\n", text, inet_ntoa(old), inet_addr(text) == old.s_addr);
}

int main(void) {
    static char buffer[1024];
    static const char *const parts[] = {"0",     "0",       "0",   "1",          "ffff", "fe80",
                                        "FF02",  "255",     "256", "010",        "0x1f", "",
                                        "12345", "1.2.3.4", "g",   "4294967296", "7 "};
    static const char *const joints[] = {":", ":", ":", ":", ":", ":", ".", "::"};
    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    for (int round = 0; round < 3000; round++) {
        char text[160] = "", *end = text;
        const char *joint = ONE_OF(joints);
        unsigned left = below(8) + 1, span = below(2) ? 8 : 17;
        while (left--) {
            end = stpcpy(end, parts[below(span)]);
            end = stpcpy(end, !left ? "" : below(4) ? joint : ONE_OF(joints));
        }
        try_text(text);
    }
    try_text("::ffff:1.2.3.4");
    try_text("::");
    char small[7];
    SHOW(inet_ntop(AF_INET, "\1\2\3\4", small, sizeof small) ? 0 : -1);
    SHOW(inet_pton(AF_UNIX, "", small));
    printf("%lx %x\n", (unsigned long)htonl(0x01020304), (ntohs)(0x0102));
    return fclose(stdout);
}
