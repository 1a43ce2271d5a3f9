/* Strings and small files. The driver is soon over, so it frees nothing. */
#ifndef DRIVER_TEXT_H
#define DRIVER_TEXT_H

#include "host/common/support.h"

/* What follows `start` in `text`; null if it does not start so. */
const char *after(const char *text, const char *start);
bool is_equal(const char *text, const char *other);
/* Whether one of the shell patterns matches. They have spaces between them. */
bool matches(const char *text, const char *patterns);
/* The pieces between any of the separators, without the empty ones. */
struct words split(const char *text, const char *separators);
/* With each of `specials` put between those two. */
char *escaped(const char *text, const char *specials, const char *before, const char *behind);

#define WORDS(...) words_of((const char *[]){__VA_ARGS__, NULL})
struct words words_of(const char *const *list);
void append(struct words *words, struct words more);

bool is_file(const char *path);
bool is_folder(const char *path);
/* A zero byte follows it. Null if it is not an ordinary file that can be read. `size` may be null.
 */
char *read_file(const char *path, size_t *size);
/* `mode` is fopen's. A failure ends the driver. */
void write_file(const char *path, const char *mode, const char *bytes, size_t size);
void print_lines(const struct words *lines);

#endif
