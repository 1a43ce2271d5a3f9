/* The host's network interfaces, and their addresses. */
#include <ifaddrs.h>
#include <net/if.h>
#include <netinet/in.h>
#include <netpacket/packet.h>
#include <stdio.h>
#include <string.h>

#include "handlers.h"
#include "protocol/interface.h"

/* One that there is no room for is left out, but the callers still count it. */
static void add(struct call *call, size_t room, struct interface *entry, const char *name) {
    snprintf(entry->name, sizeof entry->name, "%s", name);
    if (call->answer_size + sizeof *entry > room)
        return;
    memcpy((char *)call->answer + call->answer_size, entry, sizeof *entry);
    call->answer_size += sizeof *entry;
}

static int64_t list_names(struct call *call, size_t room) {
    struct if_nameindex *list = if_nameindex();
    if (!list)
        return -1;
    int64_t count = 0;
    for (; list[count].if_index; count++)
        add(call, room, &(struct interface){.index = list[count].if_index}, list[count].if_name);
    if_freenameindex(list);
    return count;
}

static void copy_address(void *to, const struct sockaddr *address) {
    int family = address ? address->sa_family : AF_UNSPEC;
    if (family == AF_INET || family == AF_INET6 || family == AF_PACKET)
        memcpy(to, address,
               family == AF_INET    ? sizeof(struct sockaddr_in)
               : family == AF_INET6 ? sizeof(struct sockaddr_in6)
                                    : sizeof(struct sockaddr_ll));
}

static int64_t list_addresses(struct call *call, size_t room) {
    struct ifaddrs *list;
    if (getifaddrs(&list) != 0)
        return -1;
    int64_t count = 0;
    for (const struct ifaddrs *each = list; each; each = each->ifa_next, count++) {
        struct interface entry = {.flags = each->ifa_flags};
        copy_address(entry.addresses[0], each->ifa_addr);
        copy_address(entry.addresses[1], each->ifa_netmask);
        copy_address(entry.addresses[2], each->ifa_broadaddr);
        add(call, room, &entry, each->ifa_name);
    }
    freeifaddrs(list);
    return count;
}

int64_t serve_interfaces(struct call *call) {
    ssize_t room = open_answer(call);
    if (room < 0)
        return -1;
    return call->request.numbers[0] ? list_addresses(call, room) : list_names(call, room);
}
