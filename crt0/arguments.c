/* The command line, split as rdimon does: at spaces, except that a word that begins with either
 * kind of quote runs to the next of that kind. Inside it, that quote twice stands for itself. */
#include "crt0/start.h"
#include "protocol/operations/operation.h"

int __semihost_split(char *line, size_t size, char ***argv) {
    size_t used = (__semihost_strlen(line) + sizeof(char *)) & -sizeof(char *);
    char **list = *argv = (char **)(line + used);
    for (int argc = 0;; argc++) {
        used += sizeof(char *);
        if (used > size)
            return -1;
        while (*line == ' ')
            line++;
        list[argc] = NULL;
        if (!*line && argc) /* As on Linux, there is always an argv[0]. */
            return argc;
        char *out = list[argc] = line, closing = ' ', byte;
        if (*line == '"' || *line == '\'')
            closing = *line++;
        while ((byte = *line)) {
            line++;
            if (byte == closing && (byte == ' ' || *line != byte))
                break;
            line += byte == closing;
            *out++ = byte;
        }
        *out = 0;
    }
}
