/* Internet addresses as text. */
#ifndef SEMIHOST_ARPA_INET_H
#define SEMIHOST_ARPA_INET_H

#include <netinet/in.h>

__BEGIN_DECLS
int inet_pton(int, const char *__restrict, void *__restrict);
const char *inet_ntop(int, const void *__restrict, char *__restrict, socklen_t);
in_addr_t inet_addr(const char *);
char *inet_ntoa(struct in_addr);
#if __MISC_VISIBLE
int inet_aton(const char *, struct in_addr *);
#endif
__END_DECLS

#endif
