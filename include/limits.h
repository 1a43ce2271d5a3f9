/* The POSIX limits that newlib's and GCC's <limits.h> leave out. */
#include_next <limits.h>

#ifndef SEMIHOST_LIMITS_H
#define SEMIHOST_LIMITS_H

#include <sys/features.h>

#if __SEMIHOST_ADDS && __POSIX_VISIBLE
#ifndef PATH_MAX
#define PATH_MAX 4096
#endif
#ifndef NAME_MAX
#define NAME_MAX 255
#endif
#ifndef SSIZE_MAX
#define SSIZE_MAX __PTRDIFF_MAX__
#endif
#ifndef PIPE_BUF
#define PIPE_BUF 4096
#endif
#if __XSI_VISIBLE && !defined(IOV_MAX)
#define IOV_MAX 1024
#endif
#ifndef _POSIX2_RE_DUP_MAX
#define _POSIX2_RE_DUP_MAX 255
#endif
#ifndef _POSIX_PATH_MAX
#define _POSIX_PATH_MAX 256
#endif
#endif

#endif
