/* Lists of any structure that starts with two links. */
#include <search.h>

#include "syscalls/hooks.h"

struct links {
    struct links *next, *previous;
};

OVERRIDABLE void insque(void *item, void *place) {
    struct links *added = item, *previous = place, *next = previous ? previous->next : NULL;
    *added = (struct links){next, previous};
    if (previous)
        previous->next = added;
    if (next)
        next->previous = added;
}

OVERRIDABLE void remque(void *item) {
    struct links *removed = item;
    if (removed->previous)
        removed->previous->next = removed->next;
    if (removed->next)
        removed->next->previous = removed->previous;
}
