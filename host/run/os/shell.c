/* The changes are strings that each end in a zero byte, written in hexadecimal. NAME=value sets a
 * variable, and NAME alone removes it. */
#include "shell.h"

#include <stdlib.h>
#include <string.h>

#include "host/common/support.h"

extern char **environ;

static bool holds(char *const *list, const char *entry, size_t length) {
    while (list && *list && strncmp(*list, entry, length) != 0)
        list++;
    return list && *list;
}

static void print_change(const char *text, size_t length) {
    for (size_t i = 0; i < length; i++)
        printf("%02x", (uint8_t)text[i]);
    fputs("00", stdout);
}

int print_shell_changes(void) {
    static struct words first;
    char *entry = NULL;
    for (size_t size = 0; getdelim(&entry, &size, 0, stdin) > 0; entry = NULL, size = 0)
        add_word(&first, entry);
    free(entry);
    if (ferror(stdin))
        return STATUS_FAILURE;
    for (size_t i = 0; i < first.count; i++)
        if (!holds(environ, first.items[i], strlen(first.items[i]) + 1))
            print_change(first.items[i], strlen(first.items[i]));
    for (char **now = environ; *now; now++)
        if (!holds(first.items, *now, strcspn(*now, "=") + 1))
            print_change(*now, strcspn(*now, "="));
    return fflush(stdout) == 0 ? 0 : STATUS_FAILURE;
}

void undo_shell_changes(void) {
    static char *changes; /* The environment goes on pointing into it. */
    const char *digits = getenv(SHELL_CHANGES_VARIABLE);
    if (!digits)
        return;
    size_t size = strlen(digits) / 2;
    changes = resize(NULL, size + 1);
    for (size_t i = 0; i < size; i++)
        changes[i] = (char)strtoul((char[]){digits[2 * i], digits[2 * i + 1], 0}, NULL, 16);
    changes[size] = 0;
    for (char *change = changes; change < changes + size; change += strlen(change) + 1)
        strchr(change, '=') ? putenv(change) : unsetenv(change);
    unsetenv(SHELL_CHANGES_VARIABLE);
}
