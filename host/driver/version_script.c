#include "version_script.h"

#include <string.h>

#include "text.h"

#define BLANKS " \t\r\n\""
#define MARKS "{};:"

/* Names, and each mark by itself. Comments and quotes are dropped. */
static struct words tokens_of(const char *text) {
    struct words tokens = {0};
    while (*(text += strspn(text, BLANKS))) {
        size_t length = strchr(MARKS, *text) ? 1 : strcspn(text, BLANKS MARKS "#/");
        const char *comment_end = after(text, "/*") ? strstr(text + 2, "*/") : NULL;
        if (*text == '#')
            length = strcspn(text, "\n");
        else if (comment_end)
            length = (size_t)(comment_end + 2 - text);
        else if (length)
            add_word(&tokens, text_of("%.*s", (int)length, text));
        text += length ? length : 1;
    }
    return tokens;
}

struct words local_symbols(const char *path) {
    const char *text = read_file(path, NULL);
    if (!text)
        fail("cannot read the version script %s", path);
    struct words tokens = tokens_of(text), hidden = {0}, shown = {0};
    int depth = 0;
    bool is_local = false;
    for (size_t i = 0; i + 1 < tokens.count; i++) {
        const char *token = tokens.items[i], *next = tokens.items[i + 1];
        if (is_equal(token, "extern") && is_equal(next, "C++"))
            return (struct words){0};
        depth += (*token == '{') - (*token == '}');
        if (*next == ':' || !depth)
            is_local = is_equal(token, "local");
        if (!depth || strchr(MARKS, *token) || !strchr(";}", *next))
            continue;
        if (is_local)
            add_word(&hidden, token);
        else if (!is_equal(token, "*"))
            add_word(&shown, text_of("!%s", token));
    }
    if (hidden.count)
        append(&hidden, shown);
    return hidden;
}
