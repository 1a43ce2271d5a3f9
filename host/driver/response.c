#include "response.h"

#include <stdlib.h>

#include "text.h"

enum { MOST_NESTING = 100 };

static void expand(struct words *all, const char *word, int depth) {
    char *text = *word == '@' ? read_file(word + 1, NULL) : NULL;
    if (!text)
        add_word(all, word);
    else if (depth == MOST_NESTING)
        fail("the response file %s names itself", word + 1);
    for (char *each; text && (each = take_word(&text));)
        expand(all, each, depth + 1);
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
