/* Searching an array that is in no order. */
#include <search.h>
#include <string.h>

#include "syscalls/hooks.h"

typedef int comparison(const void *, const void *);

static void *find(const void *key, const char *item, size_t count, size_t size,
                  comparison *compare) {
    for (; count; count--, item += size)
        if (compare(key, item) == 0)
            return (void *)item;
    return NULL;
}

OVERRIDABLE void *lfind(const void *key, const void *items, size_t *count, size_t size,
                        comparison *compare) {
    return find(key, items, *count, size, compare);
}

/* The key may already lie where it is to go. */
OVERRIDABLE void *lsearch(const void *key, void *items, size_t *count, size_t size,
                          comparison *compare) {
    void *found = find(key, items, *count, size, compare);
    return found ? found : memmove((char *)items + (*count)++ * size, key, size);
}
