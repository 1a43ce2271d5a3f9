/* The environment that semihost-run passes on. It stays on the host, and a variable is fetched when
 * the program first names it, so that its size does not matter to a small board. */
#ifndef SEMIHOST_ENVIRONMENT_H
#define SEMIHOST_ENVIRONMENT_H

#include "protocol/standard/shell/text.h"

/* inherited.c */
struct inherited {
    struct host_file file;
    long offset; /* Of the next byte. */
    uint8_t used, filled;
    char bytes[128];
};
/* False if the host is not semihost-run. */
bool __semihost_inherited_open(struct inherited *reader);
/* Finds the value of `name`, on the heap. Gives -ENOENT if it has none. */
int __semihost_inherited_value(const char *name, char **value);
/* Set once `environ` holds all of it. */
extern bool __semihost_inherited_all;

/* getenv.c: adds shell code that applies the program's own changes. */
void __semihost_add_environment(struct text *text);

#endif
