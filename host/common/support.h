/* Messages, memory and lists of words. */
#ifndef COMMON_SUPPORT_H
#define COMMON_SUPPORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define PRINTF_LIKE __attribute__((format(printf, 1, 2)))

enum { STATUS_TIMEOUT = 124, STATUS_FAILURE = 125 };

/* Whether a write to standard error would go through, now or within that time. */
bool can_say_within(int patience_ms);
/* One line on standard error, which starts with this name. */
extern const char *name_in_messages;
void say(const char *format, ...) PRINTF_LIKE;
/* The first of those lines, without the name; or null. */
extern const char *first_words;
_Noreturn void fail(const char *format, ...) PRINTF_LIKE;

/* The runner's own failures, and a timeout, must not pass for a failure that a test expects of its
 * program. No one way to end does that for every harness. */
enum { USUAL_STATUS = -1, BY_SIGKILL = -2 };
extern int failure_ending; /* One of those, or the status to give. */
/* Unless it is null, this is told the usual status before any ending but a return from main. */
extern void (*before_ending)(int status);
/* Ends the runner in that way. `status` is the usual one. */
_Noreturn void end_in_failure(int status);

void *resize(void *block, size_t size);
char *text_of(const char *format, ...) PRINTF_LIKE;
bool starts_with(const char *text, const char *start);
/* Open for writing, and inherited by other programs. Null if there is no room for one. */
FILE *nameless_file(void);
/* Writes to it, and gives false for a failure, even that which would raise SIGXFSZ. */
bool write_whole(FILE *file, const void *bytes, size_t size);
uint64_t little_endian(const uint8_t *bytes, size_t size);
uint64_t hash_of(const char *bytes, size_t size);
int64_t milliseconds(void);

/* Always ends in a null pointer, once it has a word. It does not own the words. */
struct words {
    char **items;
    size_t count;
};
void add_word(struct words *words, const char *word);
#define ADD_WORDS(words, ...) add_words(words, (const char *[]){__VA_ARGS__, NULL})
void add_words(struct words *words, const char *const *list);
/* Takes the next word of `*text`, removing its quotes and backslashes where it lies. Null at the
 * end. */
char *take_word(char **text);

#endif
