/* The .gcda format of GCC 12 and later, held in memory. */
#ifndef SEMIHOST_GCDA_H
#define SEMIHOST_GCDA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct gcda {
    uint32_t *words;
    size_t size, capacity; /* In bytes. */
    bool failed;
};

void __semihost_gcda_append(struct gcda *gcda, const void *bytes, size_t size);
/* Adds the counts in `other` to those in `gcda`, or with a `sign` of -1 takes them away. If the two
 * are from different builds, `gcda` stays as it is. */
void __semihost_gcda_merge(struct gcda *gcda, const struct gcda *other, int sign);
/* Adds the summary that says that this is one run. */
void __semihost_gcda_count_run(struct gcda *gcda);

#endif
