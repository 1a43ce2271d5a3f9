// getaddrinfo and getnameinfo, with names that need no network.
// needs: service
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <netdb.h>
#include <stdio.h>

static void find(const char *node, const char *port, struct addrinfo hints) {
    struct addrinfo *list = NULL;
    int error = getaddrinfo(node, port, &hints, &list);
    printf("%d %s\n", error, error ? gai_strerror(error) : "");
    for (const struct addrinfo *next = list; next; next = next->ai_next) {
        char name[NI_MAXHOST], service[NI_MAXSERV];
        int flags = NI_NUMERICHOST | NI_NUMERICSERV;
        error = getnameinfo(next->ai_addr, next->ai_addrlen, name, sizeof name, service,
                            sizeof service, flags);
        printf("%d %s %s %d %d %d %s\n", error, name, service, next->ai_family, next->ai_socktype,
               next->ai_protocol, next->ai_canonname ? next->ai_canonname : "-");
        printf("%d\n", getnameinfo(next->ai_addr, next->ai_addrlen, name, 2, NULL, 0, flags));
    }
    if (list)
        freeaddrinfo(list);
}

int main(void) {
    find("127.0.0.1", "80", (struct addrinfo){.ai_flags = AI_CANONNAME | AI_NUMERICHOST});
    find("::1", NULL, (struct addrinfo){.ai_flags = AI_NUMERICHOST, .ai_socktype = SOCK_DGRAM});
    find(NULL, "7", (struct addrinfo){.ai_flags = AI_PASSIVE});
    find("no number", "7", (struct addrinfo){.ai_flags = AI_NUMERICHOST});
    find(NULL, NULL, (struct addrinfo){0});
    find("127.0.0.1", "7", (struct addrinfo){.ai_family = 99});
    const struct hostent *entry = gethostbyname("127.0.0.1");
    printf("%s %s %d\n", entry->h_name, inet_ntoa(*(struct in_addr *)(void *)entry->h_addr),
           !entry->h_addr_list[1]);
}
