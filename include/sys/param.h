/* The rest of what Linux has here. A program may have its own of each. */
#include_next <sys/param.h>

#include <sys/features.h>

#if __SEMIHOST_DECLARE_ALL && !defined(SEMIHOST_SYS_PARAM_H)
#define SEMIHOST_SYS_PARAM_H

#include <limits.h>
#include <sys/types.h>

#ifndef MAXHOSTNAMELEN
#define MAXHOSTNAMELEN 64
#endif
#ifndef MAXSYMLINKS
#define MAXSYMLINKS 20
#endif
#ifndef NGROUPS
#define NGROUPS NGROUPS_MAX
#endif
#ifndef DEV_BSIZE
#define DEV_BSIZE 512
#endif
#ifndef roundup
#define roundup(number, step) (howmany(number, step) * (step))
#endif
#ifndef powerof2
#define powerof2(number) (((number) & ((number)-1)) == 0)
#endif
#ifndef setbit
#define setbit(bytes, index) ((bytes)[(index) / 8] |= 1 << (index) % 8)
#define clrbit(bytes, index) ((bytes)[(index) / 8] &= ~(1 << (index) % 8))
#define isset(bytes, index) ((bytes)[(index) / 8] & 1 << (index) % 8)
#define isclr(bytes, index) (!isset(bytes, index))
#endif

#endif
