/* newlib has no <sys/ioctl.h>. Only the requests that work have a name. */
#ifndef SEMIHOST_SYS_IOCTL_H
#define SEMIHOST_SYS_IOCTL_H

#include <sys/cdefs.h>

#define TIOCGWINSZ 0x5413
#define FIONREAD 0x541b
#if __SEMIHOST_DECLARE_ALL && !defined(FIONBIO) /* lwIP has its own. */
#define FIONBIO 0x5421
#endif

struct winsize {
    unsigned short ws_row, ws_col, ws_xpixel, ws_ypixel;
};

__BEGIN_DECLS
int ioctl(int, unsigned long, ...);
__END_DECLS

#endif
