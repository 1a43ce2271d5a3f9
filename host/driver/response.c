#include "response.h"

#include <stdlib.h>
#include <string.h>

#include "text.h"

#define BLANKS " \t\n\r\f\v"

enum { MOST_NESTING = 100 };

/* Takes the word at `*text`, removing its quotes and backslashes where it lies. */
static char *take_word(char **text) {
    char *word = *text, *end = word, *next = word, quote = 0;
    for (; *next && (quote || !strchr(BLANKS, *next)); next++) {
        if (*next == '\\' && next[1])
            *end++ = *++next;
        else if (*next == quote)
            quote = 0;
        else if (!quote && (*next == '"' || *next == '\''))
            quote = *next;
        else
            *end++ = *next;
    }
    *text = *next ? next + 1 : next;
    *end = 0;
    return word;
}

static void expand(struct words *all, const char *word, int depth) {
    char *text = *word == '@' ? read_file(word + 1, NULL) : NULL;
    if (!text)
        add_word(all, word);
    else if (depth == MOST_NESTING)
        fail("the response file %s names itself", word + 1);
    while (text && *(text += strspn(text, BLANKS)))
        expand(all, take_word(&text), depth + 1);
}

struct words expand_response_files(struct words words) {
    struct words all = {0};
    for (size_t i = 0; i < words.count; i++)
        expand(&all, words.items[i], 0);
    return all;
}

char *response_text(char *const *words) {
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    while (stream && *words)
        fprintf(stream, "\"%s\"\n", escaped(*words++, "\\\"", "\\", ""));
    if (!stream || fclose(stream) != 0)
        fail("out of memory");
    return text;
}
