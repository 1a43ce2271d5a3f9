/* The command line, split as rdimon does: at spaces, except that a word that begins with either
 * kind of quote runs to the next of that kind. Inside it, that quote twice stands for itself. */
#include "crt0/start.h"

int __semihost_split(char *line, size_t size, char ***argv) {
    const char *in = line;
    char *out = line;
    int argc = 0;
    for (char byte; (byte = *in++);) {
        if (byte == ' ')
            continue;
        char closing = ' ';
        if (byte == '"' || byte == '\'')
            closing = byte;
        else
            in--;
        while ((byte = *in)) {
            in++;
            if (byte == closing && (byte == ' ' || *in != byte))
                break;
            in += byte == closing;
            *out++ = byte;
        }
        *out++ = 0;
        argc++;
    }
    /* As on Linux, there is always an argv[0]. */
    if (!argc) {
        *out++ = 0;
        argc++;
    }

    char **list = (char **)(line + size) - (argc + 1);
    if ((size_t)(out - line) + (argc + 1) * sizeof *list > size)
        return -1;
    *argv = list;
    while (line != out) {
        *list++ = line;
        while (*line++) {
        }
    }
    *list = NULL;
    return argc;
}
