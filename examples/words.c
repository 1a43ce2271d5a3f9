/* Counts the words of its input, and prints the commonest. It has one bug, for docs/measuring.md.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

struct word {
    struct word *next;
    char *text;
    int count;
};

static struct word *words;

static struct word *find(const char *text) {
    for (struct word *word = words; word; word = word->next)
        if (strcmp(word->text, text) == 0)
            return word;
    struct word *word = calloc(1, sizeof *word);
    char *copy = malloc(strlen(text)); /* The bug: it needs + 1. */
    if (!word || !copy)
        exit(EXIT_FAILURE);
    strcpy(copy, text);
    *word = (struct word){words, copy, 0};
    return words = word;
}

int main(void) {
    struct word *commonest = NULL;
    for (char text[64]; scanf("%63s", text) == 1;) {
        struct word *word = find(text);
        word->count++;
        if (!commonest || word->count > commonest->count)
            commonest = word;
    }
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    if (commonest)
        printf("'%s' %d times, in %ld us\n", commonest->text, commonest->count,
               (long)now.tv_sec * 1000000 + now.tv_nsec / 1000);
    return EXIT_SUCCESS;
}
