/* Messages, memory and lists of words. */
#ifndef RUN_SUPPORT_H
#define RUN_SUPPORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define PRINTF_LIKE __attribute__((format(printf, 1, 2)))

enum { STATUS_TIMEOUT = 124, STATUS_FAILURE = 125 };

/* One line on standard error. */
void say(const char *format, ...) PRINTF_LIKE;
_Noreturn void fail(const char *format, ...) PRINTF_LIKE;

void *resize(void *block, size_t size);
char *text_of(const char *format, ...) PRINTF_LIKE;
/* Open for writing, and inherited by other programs. Null if there is no room for one. */
FILE *nameless_file(void);
uint64_t little_endian(const uint8_t *bytes, size_t size);
int64_t milliseconds(void);

/* Always ends in a null pointer, once it has a word. It does not own the words. */
struct words {
    char **items;
    size_t count;
};
void add_word(struct words *words, const char *word);
#define ADD_WORDS(words, ...) add_words(words, (const char *[]){__VA_ARGS__, NULL})
void add_words(struct words *words, const char *const *list);

#endif
