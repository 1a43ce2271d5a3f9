/* Searching an array that is in no order. */
#include <search.h>
#include <string.h>

#include "syscalls/hooks.h"

typedef int comparison(const void *, const void *);

/* Gives `count` if it is not there. */
static size_t index_of(const void *key, const char *items, size_t count, size_t size,
                       comparison *compare) {
    size_t index = 0;
    while (index < count && compare(key, items + index * size) != 0)
        index++;
    return index;
}

OVERRIDABLE void *lfind(const void *key, const void *items, size_t *count, size_t size,
                        comparison *compare) {
    size_t index = index_of(key, items, *count, size, compare);
    return index < *count ? (char *)items + index * size : NULL;
}

/* The key may already lie where it is to go. */
OVERRIDABLE void *lsearch(const void *key, void *items, size_t *count, size_t size,
                          comparison *compare) {
    size_t index = index_of(key, items, *count, size, compare);
    char *item = (char *)items + index * size;
    if (index == *count) {
        memmove(item, key, size);
        ++*count;
    }
    return item;
}
