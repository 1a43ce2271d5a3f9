#include "names.h"

#include <string.h>

#include "host/common/support.h"

/* Past the pair of brackets that starts there. It stays put if there is none, as in operator<. */
static const char *skip_pair(const char *text, const char *pair) {
    int depth = 0;
    for (const char *at = text; *text == pair[0] && *at; at++) {
        depth += (*at == pair[0]) - (*at == pair[1]);
        if (!depth)
            return at + 1;
    }
    return text;
}

/* Past an ABI tag or a template's arguments, which have a space before them after operator<. */
static const char *skip_detail(const char *text) {
    if (starts_with(text, "[abi:"))
        return skip_pair(text, "[]");
    return skip_pair(text + starts_with(text, " <"), "<>");
}

static const char *skip_details(const char *text) {
    while (skip_detail(text) != text)
        text = skip_detail(text);
    return text;
}

static bool is_named_from(const char *text, const char *name) {
    while (*name) {
        if (*text == *name)
            text++, name++;
        else if (skip_detail(text) != text)
            text = skip_detail(text);
        else
            return false;
    }
    text = skip_details(text);
    if (*text != '(')
        return !*text || *text == '.' || starts_with(text, " [clone ");
    /* f(int) const::{lambda()#1}::operator()() is not f. */
    text = skip_pair(text, "()");
    return !starts_with(text + strcspn(text, ":("), "::");
}

/* A return type may have spaces and brackets of its own, so each word is tried that is not among a
 * template's arguments. */
bool is_named(const char *function, const char *name) {
    for (const char *at = function; *at;) {
        if ((at == function || strchr(" *&", at[-1])) && is_named_from(at, name))
            return true;
        const char *next = skip_pair(at, "<>");
        at = next == at ? at + 1 : next;
    }
    return false;
}

bool is_bare(const char *function) {
    const char *last = strrchr(function, ')');
    return !last || strchr(last, '>') || strcmp(function, "operator()") == 0;
}

bool may_be_named(const char *function, const char *name) {
    size_t length = strcspn(function, "<");
    for (const char *at = name; *at && is_bare(function); at++)
        if ((at == name || strchr(": *&", at[-1])) && strncmp(at, function, length) == 0 &&
            strchr("(<[ ", at[length]))
            return true;
    return false;
}
