// getservbyname, getservbyport, gethostbyaddr and the words for h_errno.
// needs: service
#define _GNU_SOURCE
#include <netdb.h>
#include <stdio.h>
#include <string.h>

static void show(const struct servent *entry) {
    if (entry)
        printf("%s %d %s\n", entry->s_name, ntohs(entry->s_port), entry->s_proto);
    else
        puts("none");
}

int main(void) {
    show(getservbyname("www", "tcp"));
    show(getservbyname("domain", "udp"));
    show(getservbyname("tftp", NULL));
    show(getservbyname("80", NULL));
    show(getservbyname("no-such-service", NULL));
    show(getservbyname("ssh", "other"));
    show(getservbyport(htons(22), NULL));
    show(getservbyport(htons(123), "udp"));
    show(getservbyport(htons(65000), "tcp"));

    in_addr_t loopback = htonl(INADDR_LOOPBACK);
    const struct hostent *host = gethostbyaddr(&loopback, sizeof loopback, AF_INET);
    if (host)
        printf("%s %d %d %d\n", host->h_name, host->h_length,
               memcmp(host->h_addr, &loopback, sizeof loopback), !host->h_addr_list[1]);
    for (h_errno = -1; h_errno <= NO_ADDRESS + 1; h_errno++) {
        puts(hstrerror(h_errno));
        herror(h_errno % 2 ? "prefix" : "");
    }
}
