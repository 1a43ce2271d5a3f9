/* pyOCD. Its SYS_OPEN also tidies names, and it cannot open a directory. Other hosts do the same,
 * so exists.c and careful/directories.c allow for that on all. */
#ifndef SEMIHOST_PYOCD_H
#define SEMIHOST_PYOCD_H

#include "protocol/quirks/quirks.h"

enum {
    PYOCD_QUIRKS = QUIRK_READS_AHEAD | QUIRK_MAKES_PARENTS | QUIRK_NO_SEEK_ERROR |
                   QUIRK_ONLY_OPENS | QUIRK_LACKS_EXTRAS
};

/* The specification says that no handle is 0, but that of its standard input is. */
static inline bool may_be_pyocd(intptr_t input) {
    return input == 0;
}

/* It does not wait for input, and gives the same answer for "nothing yet" and for the end. So the
 * end has to be judged by time. Input that was there before the first read comes from a pipe or a
 * file, and a short silence ends it. Any other is being typed, and a long silence is an error. */
enum { PYOCD_PIPED_PATIENCE_S = 5, PYOCD_TYPED_PATIENCE_S = 60 };

/* It reports a command line as one byte shorter than it is, which no other host does. */
static inline bool is_line_from_pyocd(size_t length, size_t reported) {
    return reported + 1 == length;
}

/* It copies one byte for each character, and so loses the end of a line that is not ASCII. Spaces
 * at the end show that nothing but padding was lost. */
static inline bool pyocd_has_cut_line(const char *line, size_t length) {
    bool is_ascii = true;
    for (size_t i = 0; i < length; i++)
        is_ascii &= (uint8_t)line[i] < 0x80;
    return !is_ascii && !(length > 2 && line[length - 1] == ' ' && line[length - 2] == ' ');
}

/* What it has read ahead does not show what another handle has written since. A seek to a place
 * outside that buffer empties it. To be called before a read. */
static inline void drop_stale_data(struct host_file *file) {
    if (file->seekable && has_quirk(QUIRK_READS_AHEAD)) {
        semihost_sys_seek(file->handle, INT32_MAX);
        file->position = -1;
    }
}

/* To be called before a file is made, which must fail if its directory is missing. */
static inline int check_parent(char *path) {
    char *slash = path + __semihost_strlen(path);
    while (slash > path && *slash != '/')
        slash--;
    if (slash == path || !has_quirk(QUIRK_MAKES_PARENTS))
        return 0;
    *slash = 0;
    int error = __semihost_exists(path);
    *slash = '/';
    return error;
}

#endif
