#include "support.h"

#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

const char *name_in_messages = "semihost-run";
const char *first_words;
int failure_ending = USUAL_STATUS;
void (*before_ending)(int status);

bool can_say_within(int patience_ms) {
    struct pollfd wait = {.fd = STDERR_FILENO, .events = POLLOUT};
    return poll(&wait, 1, patience_ms) > 0;
}

void end_in_failure(int status) {
    if (before_ending)
        before_ending(status);
    if (failure_ending == BY_SIGKILL)
        raise(SIGKILL);
    exit(failure_ending < 0 ? status : failure_ending);
}

static char *format_text(const char *format, va_list arguments) {
    char *text;
    if (vasprintf(&text, format, arguments) < 0) {
        fprintf(stderr, "%s: out of memory\n", name_in_messages);
        end_in_failure(STATUS_FAILURE);
    }
    return text;
}

static void say_list(const char *format, va_list arguments) {
    char *text = format_text(format, arguments);
    for (char *c = text; *c; c++)
        if ((unsigned char)*c < ' ') /* A file's name may hold a newline. */
            *c = '?';
    fprintf(stderr, "%s: %s\n", name_in_messages, text);
    if (first_words)
        free(text);
    else
        first_words = text;
}

void say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say_list(format, arguments);
    va_end(arguments);
}

void fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say_list(format, arguments);
    va_end(arguments);
    end_in_failure(STATUS_FAILURE);
}

char *text_of(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = format_text(format, arguments);
    va_end(arguments);
    return text;
}

bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

void *resize(void *block, size_t size) {
    block = realloc(block, size ? size : 1);
    if (!block)
        fail("out of memory");
    return block;
}

FILE *nameless_file(void) {
#ifdef MFD_CLOEXEC
    int fd = memfd_create("semihost-run", 0);
    if (fd >= 0)
        return fdopen(fd, "w");
#endif
    return tmpfile();
}

bool write_whole(FILE *file, const void *bytes, size_t size) {
    void (*action)(int) = signal(SIGXFSZ, SIG_IGN);
    bool written = file && fwrite(bytes, size, 1, file) && fflush(file) == 0;
    signal(SIGXFSZ, action);
    return written;
}

uint64_t little_endian(const uint8_t *bytes, size_t size) {
    uint64_t value = 0;
    while (size--)
        value = value << 8 | bytes[size];
    return value;
}

/* FNV-1a. */
uint64_t hash_of(const char *bytes, size_t size) {
    uint64_t hash = 14695981039346656037U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ (uint8_t)bytes[i]) * 1099511628211U;
    return hash;
}

int64_t milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

void add_word(struct words *words, const char *word) {
    words->items = resize(words->items, (words->count + 2) * sizeof *words->items);
    words->items[words->count++] = (char *)word;
    words->items[words->count] = NULL;
}

void add_words(struct words *words, const char *const *list) {
    while (list && *list)
        add_word(words, *list++);
}

#define BLANKS " \t\n\r\f\v"

char *take_word(char **text) {
    *text += strspn(*text, BLANKS);
    if (!**text)
        return NULL;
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
