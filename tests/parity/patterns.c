// regex, fnmatch, basename and dirname.
// also: m0 m4f
#define _GNU_SOURCE
#include <fnmatch.h>
#include <libgen.h>
#include <regex.h>
#include <string.h>

#include "put.h"

static void match(const char *pattern, int flags, const char *text) {
    regex_t compiled;
    regmatch_t parts[2] = {{0}};
    char message[80] = "";
    int error = regcomp(&compiled, pattern, flags);
    if (error) {
        printf("%d %d\n", error == REG_EPAREN, regerror(error, &compiled, message, 80) > 5);
        return;
    }
    int missed = regexec(&compiled, text, 2, parts, 0);
    printf("%d %d %d %d\n", missed == REG_NOMATCH, (int)parts[0].rm_so, (int)parts[0].rm_eo,
           (int)parts[1].rm_eo);
    regfree(&compiled);
}

static void classes(void) {
    static const char *const names[] = {"alnum", "alpha", "blank", "cntrl", "digit", "graph",
                                        "lower", "print", "punct", "space", "upper", "xdigit"};
    for (int i = 0; i < 24; i++) {
        char pattern[20];
        sprintf(pattern, "[%s[:%s:]]", i % 2 ? "!" : "", names[i / 2]);
        for (int c = 1; c < 128; c++)
            putchar('0' + fnmatch(pattern, (char[]){(char)c, 0}, 0));
        putchar('\n');
    }
}

int main(void) {
    match("(a+)b", REG_EXTENDED, "caab");
    match("\\(.\\)\\1\\{2\\}", 0, "abbccc");
    match("^[[:upper:]]{2,}$", REG_EXTENDED | REG_ICASE | REG_NEWLINE, "1\nabc\n");
    match("x|y", REG_EXTENDED, "z");
    match("(", REG_EXTENDED, "");
    SHOW(fnmatch("*.c", "d/x.c", FNM_PATHNAME) * 10 + fnmatch("*.c", "d/x.c", 0));
    SHOW(fnmatch("*", ".x", FNM_PERIOD) * 10 + fnmatch("\\[:digit:]", "[:digit:]", 0));
    SHOW(fnmatch("[][:digit:]]?", "7]", 0) * 10 + fnmatch("[:digit:]", "g", 0));
    classes();
    static const char *const paths[] = {"", "/", "///", "a", "a/", "/a", "a//b//", "/a/b", ".."};
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        char first[10], second[10];
        printf("%s %s\n", dirname(strcpy(first, paths[i])), basename(strcpy(second, paths[i])));
    }
    return 0;
}
