/* The rest of Linux's errors. newlib has most of them, but only for a program that asks. */
#include <sys/features.h>

#if !__SEMIHOST_DECLARE_ALL || defined(ESHUTDOWN) || defined(__LINUX_ERRNO_EXTENSIONS__)
#include_next <sys/errno.h>
#else

#define __LINUX_ERRNO_EXTENSIONS__
#include_next <sys/errno.h>
#undef __LINUX_ERRNO_EXTENSIONS__

/* Linux has not got the first two, and the third is another name there. */
#undef ELBIN
#undef EPROCLIM
#undef EDEADLOCK
#define EDEADLOCK EDEADLK

#ifndef EREMOTEIO
#define EREMOTEIO 160
#define EUCLEAN 161
#define ENOTNAM 162
#define ENAVAIL 163
#define EISNAM 164
#define EMEDIUMTYPE 165
#define ENOKEY 166
#define EKEYEXPIRED 167
#define EKEYREVOKED 168
#define EKEYREJECTED 169
#define ERFKILL 170
#define EHWPOISON 171
#endif

#endif
