#include "text.h"

#include <errno.h>
#include <fnmatch.h>
#include <string.h>
#include <sys/stat.h>

const char *after(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0 ? text + strlen(start) : NULL;
}

bool is_equal(const char *text, const char *other) {
    return strcmp(text, other) == 0;
}

bool matches(const char *text, const char *patterns) {
    struct words list = split(patterns, " ");
    for (size_t i = 0; i < list.count; i++)
        if (fnmatch(list.items[i], text, 0) == 0)
            return true;
    return false;
}

struct words split(const char *text, const char *separators) {
    struct words pieces = {0};
    for (char *rest = text_of("%s", text), *piece; (piece = strsep(&rest, separators));)
        if (*piece)
            add_word(&pieces, piece);
    return pieces;
}

char *escaped(const char *text, const char *specials, const char *before, const char *behind) {
    char *result = resize(NULL, strlen(text) * (strlen(before) + 1 + strlen(behind)) + 1);
    char *end = result;
    for (; *text; text++) {
        bool is_special = strchr(specials, *text);
        end = stpcpy(end, is_special ? before : "");
        *end++ = *text;
        end = stpcpy(end, is_special ? behind : "");
    }
    *end = 0;
    return result;
}

struct words words_of(const char *const *list) {
    struct words words = {0};
    add_words(&words, list);
    return words;
}

void append(struct words *words, struct words more) {
    add_words(words, (const char *const *)more.items);
}

bool is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

char *read_file(const char *path, size_t *size) {
    FILE *file = is_file(path) ? fopen(path, "r") : NULL;
    if (!file)
        return NULL;
    char *bytes = NULL;
    size_t count = 0;
    for (size_t room = BUFSIZ; !feof(file); room *= 2) {
        bytes = resize(bytes, room + 1);
        count += fread(bytes + count, 1, room - count, file);
        bytes[count] = 0;
        if (ferror(file))
            fail("%s: %s", path, strerror(errno));
    }
    fclose(file);
    if (size)
        *size = count;
    return bytes;
}

void write_file(const char *path, const char *mode, const char *bytes, size_t size) {
    FILE *file = fopen(path, mode);
    if (!file || fwrite(bytes, 1, size, file) != size || fclose(file) != 0)
        fail("%s: %s", path, strerror(errno));
}

void print_lines(const struct words *lines) {
    for (size_t i = 0; i < lines->count; i++)
        puts(lines->items[i]);
    if (fflush(stdout) != 0)
        fail("standard output: %s", strerror(errno));
}
