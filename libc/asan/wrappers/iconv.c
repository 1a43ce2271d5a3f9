#include <iconv.h>

#include "libc/asan/wrappers/transfer.h"

/* iconv writes whole characters, so one that is cut short by the buffer's end needs more of the gap
 * than a read does. */
WRAPPER(size_t, iconv, iconv_t descriptor, char **text, size_t *left, char **result, size_t *room) {
    enum { LONGEST_CHARACTER = 8 };
    if (text && *text)
        READS(*text, *left);
    if (!result || !*result)
        return __real_iconv(descriptor, text, left, result, room);
    char *start = *result;
    size_t safe = safe_size(start, *room) + LONGEST_CHARACTER - 1;
    safe = safe < *room ? safe : *room;
    size_t outcome = __real_iconv(descriptor, text, left, result, &safe);
    *room -= *result - start;
    WRITES(start, *result - start);
    return outcome;
}
