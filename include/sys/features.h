/* What a program is told of, beyond newlib's own choices. */
#ifndef SEMIHOST_SYS_FEATURES_H
#define SEMIHOST_SYS_FEATURES_H

/* A program may have its own of what our headers add to newlib's, and can turn it all off. */
#ifndef SEMIHOST_NO_ADDITIONS
#define __SEMIHOST_ADDS 1
#else
#define __SEMIHOST_ADDS 0
#endif

/* The specs file asks for threads under semihost-cc or -pthread. An RTOS may have done so first. */
#if defined(__semihost_threads__) && __SEMIHOST_ADDS && !defined(SEMIHOST_NO_THREADS) &&           \
    !defined(_POSIX_THREADS)
#define __SEMIHOST_THREADS 1
#else
#define __SEMIHOST_THREADS 0
#endif

/* As with glibc, -pthread asks for at least the POSIX that brought threads. */
#if __SEMIHOST_THREADS && defined(_REENTRANT) && defined(__STRICT_ANSI__) &&                       \
    !defined(_POSIX_C_SOURCE) && !defined(_XOPEN_SOURCE)
#define _POSIX_C_SOURCE 199506L
#endif

/* newlib has never declared getline or timegm, so many programs have their own, of other types.
 * Ours are declared only for a program that has asked for them by name, or is being built as a Unix
 * one. This comes first because newlib goes on to define some of these macros by itself. */
#if defined(__semihost_posix__) || defined(_GNU_SOURCE) || defined(_DEFAULT_SOURCE) ||             \
    defined(_BSD_SOURCE) || _POSIX_C_SOURCE - 0 >= 200809L || _XOPEN_SOURCE - 0 >= 700
#define __SEMIHOST_DECLARE_ALL __SEMIHOST_ADDS
#else
#define __SEMIHOST_DECLARE_ALL 0
#endif

/* Likewise, for sys/unistd.h. On Linux, C++ always has _GNU_SOURCE. */
#if _POSIX_C_SOURCE - 0 >= 2 && !defined(_GNU_SOURCE) && !defined(__cplusplus)
#define __SEMIHOST_POSIX_GETOPT __SEMIHOST_ADDS
#else
#define __SEMIHOST_POSIX_GETOPT 0
#endif

#include_next <sys/features.h>

/* Where printf and scanf have been built again, <inttypes.h> can have SCNd8 and its like. */
#if __SEMIHOST_ADDS && defined(__semihost_formats__) && !defined(_WANT_IO_C99_FORMATS)
#define _WANT_IO_C99_FORMATS 1
#endif

/* Where the compiler lacks __has_feature, newlib defines it as 0. Code that asks it first would
 * then take the sanitizer to be off, and read past its buffers as it may without one. */
#if defined(__SANITIZE_ADDRESS__) && !defined(__has_feature)
#define __has_feature(name) __semihost_second(__semihost_has_##name, 0, )
#define __semihost_has_address_sanitizer , 1
#define __semihost_second(...) __semihost_second_of(__VA_ARGS__)
#define __semihost_second_of(first, second, ...) second
#endif

/* Programs that do not find this take a CPU that they have not heard of for a 32-bit one. */
#if __SEMIHOST_ADDS && !defined(__WORDSIZE)
#if __SIZEOF_POINTER__ == 8
#define __WORDSIZE 64
#else
#define __WORDSIZE 32
#endif
#endif

/* By these, newlib's headers declare it all. */
#if __SEMIHOST_THREADS
#define _POSIX_THREADS 200809L
#define _POSIX_BARRIERS 200809L
#define _POSIX_READER_WRITER_LOCKS 200809L
#define _POSIX_SPIN_LOCKS 200809L
#define _POSIX_SEMAPHORES 200809L
#define _POSIX_TIMEOUTS 200809L
#define _POSIX_TIMERS 200809L
#define _POSIX_MONOTONIC_CLOCK 200809L
#define _POSIX_CLOCK_SELECTION 200809L
#define _POSIX_THREAD_ATTR_STACKADDR 200809L
#define _POSIX_THREAD_ATTR_STACKSIZE 200809L
#define _POSIX_CPUTIME 200809L
#define _POSIX_THREAD_CPUTIME 200809L
#define _POSIX_THREAD_PRIO_INHERIT 200809L
#define _POSIX_THREAD_PRIO_PROTECT 200809L
#define _POSIX_THREAD_PRIORITY_SCHEDULING 200809L
#define _POSIX_THREAD_PROCESS_SHARED 200809L
#define _POSIX_THREAD_SAFE_FUNCTIONS 200809L
#define _UNIX98_THREAD_MUTEX_ATTRIBUTES 1
#endif

/* For semihost-cc: the parts of POSIX that work under semihost-run. */
#if __SEMIHOST_ADDS && defined(__semihost_posix__)
/* As on Linux, it promises no more than the program's feature macros have had declared. */
#if __POSIX_VISIBLE >= 200809
#define _POSIX_VERSION 200809L
#elif __POSIX_VISIBLE >= 200112
#define _POSIX_VERSION 200112L
#elif __POSIX_VISIBLE >= 199506
#define _POSIX_VERSION 199506L
#elif __POSIX_VISIBLE >= 199309
#define _POSIX_VERSION 199309L
#else
#define _POSIX_VERSION 199009L
#endif
#define _POSIX_TIMERS 200809L
#define _POSIX_MONOTONIC_CLOCK 200809L
#define _POSIX_REGEXP 1
#ifndef __semihost_lean__
#define _POSIX_CPUTIME 200809L
#define _POSIX_FSYNC 200809L
#define _POSIX_MAPPED_FILES 200809L
#define _POSIX_SHELL 1
#define _POSIX_SPAWN 200809L
#define _POSIX_IPV6 200809L
#define _POSIX_CHOWN_RESTRICTED 1
#define _POSIX_NO_TRUNC 1
#define _POSIX_VDISABLE 0
#endif
#endif

#endif
