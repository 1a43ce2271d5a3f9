/* newlib converts floating-point numbers with memory that it keeps in its one struct _reent, so
 * each thread needs its own of those fields. They differ in nano. So two files include this, one
 * with nano's headers, and specs/threads links the right one. */
#ifndef SEMIHOST_THREAD_NUMBERS_H
#define SEMIHOST_THREAD_NUMBERS_H

#include <reent.h>
#include <stddef.h>

extern const struct number_fields {
    size_t offset, size;
} __semihost_number_fields
    __attribute__((weak)); /* Missing unless the link has been made for threads. */

#if defined _REENT_THREAD_LOCAL
#define NUMBER_FIELDS                                                                              \
    { 0, 0 }
#elif defined _REENT_SMALL
#define NUMBER_FIELDS                                                                              \
    { offsetof(struct _reent, _mp), sizeof(void *) }
#else
#define NUMBER_FIELDS                                                                              \
    { offsetof(struct _reent, _result), 4 * sizeof(void *) }
#endif

#endif
