/* The host's network interfaces. */
#include <ifaddrs.h>
#include <net/if.h>

#include "protocol/interface.h"
#include "protocol/memory.h"
#include "syscalls/call.h"

static int list_all(bool wants_addresses, size_t extra, void **block, struct interface **list) {
    __semihost_lock();
    return (int)__semihost_leave(__semihost_list_interfaces(wants_addresses, extra, block, list));
}

static void release(void *block) {
    __semihost_lock();
    __semihost_release(block);
    __semihost_unlock();
}

/* Looks for `name`, or if that is null, for `index`. */
static bool find(const char *name, unsigned index, struct interface *found) {
    void *block;
    struct interface *list;
    int count = list_all(false, 0, &block, &list), i = 0;
    if (count < 0)
        return false;
    while (i < count && (name ? strcmp(list[i].name, name) != 0 : list[i].index != index))
        i++;
    if (i < count)
        *found = list[i];
    else
        errno = name ? ENODEV : ENXIO;
    release(block);
    return i < count;
}

OVERRIDABLE unsigned if_nametoindex(const char *name) {
    struct interface found;
    return find(name, 0, &found) ? found.index : 0;
}

OVERRIDABLE char *if_indextoname(unsigned index, char *name) {
    struct interface found;
    return find(NULL, index, &found) ? memcpy(name, found.name, strlen(found.name) + 1) : NULL;
}

OVERRIDABLE struct if_nameindex *if_nameindex(void) {
    void *block;
    struct interface *list;
    int count = list_all(false, sizeof(struct if_nameindex), &block, &list);
    if (count < 0)
        return NULL;
    struct if_nameindex *entries = block;
    for (int i = 0; i < count; i++)
        entries[i] = (struct if_nameindex){list[i].index, list[i].name};
    return entries;
}

OVERRIDABLE void if_freenameindex(struct if_nameindex *entries) {
    release(entries);
}

static struct sockaddr *address_in(struct interface *interface, int which) {
    return *interface->addresses[which] ? (void *)interface->addresses[which] : NULL;
}

OVERRIDABLE int getifaddrs(struct ifaddrs **first) {
    void *block;
    struct interface *list;
    int count = list_all(true, sizeof **first, &block, &list);
    if (count < 0)
        return -1;
    struct ifaddrs *entries = block;
    for (int i = 0; i < count; i++)
        entries[i] = (struct ifaddrs){.ifa_next = i + 1 < count ? &entries[i + 1] : NULL,
                                      .ifa_name = list[i].name,
                                      .ifa_flags = list[i].flags,
                                      .ifa_addr = address_in(&list[i], 0),
                                      .ifa_netmask = address_in(&list[i], 1),
                                      .ifa_broadaddr = address_in(&list[i], 2)};
    *first = count ? entries : NULL;
    if (!count)
        release(block);
    return 0;
}

OVERRIDABLE void freeifaddrs(struct ifaddrs *first) {
    release(first);
}
