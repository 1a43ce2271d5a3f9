// The host's interfaces. Others than the loopback one may come and go, and are not printed.
// needs: service
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <string.h>

#include "put.h"

static void print_address(const struct sockaddr *address) {
    char text[INET6_ADDRSTRLEN] = "";
    if (address && address->sa_family == AF_INET)
        inet_ntop(AF_INET, &((const struct sockaddr_in *)address)->sin_addr, text, sizeof text);
    if (address && address->sa_family == AF_INET6)
        inet_ntop(AF_INET6, &((const struct sockaddr_in6 *)address)->sin6_addr, text, sizeof text);
    printf(" %d/%s", address ? address->sa_family : -1, text);
}

int main(void) {
    char name[IF_NAMESIZE];
    SHOW(if_nametoindex("lo"));
    puts(if_indextoname(if_nametoindex("lo"), name));
    SHOW(if_nametoindex("no such interface") ? 0 : -1);
    SHOW(if_indextoname(1U << 30, name) ? 0 : -1);

    struct if_nameindex *names = if_nameindex();
    for (const struct if_nameindex *each = names; each->if_name; each++)
        if (strcmp(each->if_name, "lo") == 0)
            printf("lo is %u\n", each->if_index);
    if_freenameindex(names);

    struct ifaddrs *list;
    SHOW(getifaddrs(&list));
    for (const struct ifaddrs *each = list; each; each = each->ifa_next)
        if (each->ifa_flags & IFF_LOOPBACK) {
            printf("%s %x", each->ifa_name, each->ifa_flags);
            print_address(each->ifa_addr);
            print_address(each->ifa_netmask);
            print_address(each->ifa_dstaddr);
            puts("");
        }
    freeifaddrs(list);
}
