#include "extensions.h"

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

/* A version is such as 2p1. A name may hold digits too, as zve32x does, but never ends in one. */
static size_t length_without_version(const char *text, size_t length) {
    while (length &&
           (isdigit((unsigned char)text[length - 1]) ||
            (text[length - 1] == 'p' && length > 1 && isdigit((unsigned char)text[length - 2]))))
        length--;
    return length;
}

static void add_letters(struct words *extensions, const char *letters) {
    for (; *letters; letters++)
        add_word(extensions, text_of("%c", *letters));
}

struct words list_extensions(const char *march) {
    struct words extensions = {0};
    for (const char *next = march + strnlen(march, strlen("rv32")); *next;) {
        bool is_long = strchr("zsx", *next);
        size_t length = is_long ? strcspn(next, "_") : 1;
        bool is_version =
            isdigit((unsigned char)*next) || (*next == 'p' && isdigit((unsigned char)next[-1]));
        if (*next == 'g' || *next == 'd') /* An old GCC does not spell out what these imply. */
            add_letters(&extensions, *next == 'g' ? "imafd" : "fd");
        else if (*next != '_' && !is_version)
            add_word(&extensions, text_of("%.*s", (int)length_without_version(next, length), next));
        next += length;
    }
    return extensions;
}

bool has_extension(const struct words *extensions, const char *pattern) {
    for (size_t i = 0; i < extensions->count; i++)
        if (fnmatch(pattern, extensions->items[i], 0) == 0)
            return true;
    return false;
}

void free_extensions(struct words *extensions) {
    for (size_t i = 0; i < extensions->count; i++)
        free(extensions->items[i]);
    free(extensions->items);
}
