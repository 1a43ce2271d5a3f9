/* The address of a Unix socket. */
#ifndef SEMIHOST_SYS_UN_H
#define SEMIHOST_SYS_UN_H

#include <sys/socket.h>

struct sockaddr_un {
    sa_family_t sun_family;
    char sun_path[108];
};

#if __SEMIHOST_DECLARE_ALL && __MISC_VISIBLE
#include <string.h> /* As on Linux. */
#endif

#if __MISC_VISIBLE
#define SUN_LEN(address) (sizeof(sa_family_t) + __builtin_strlen((address)->sun_path))
#endif

#endif
