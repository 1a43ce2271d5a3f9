/* The extensions that a RISC-V -march names. */
#ifndef RUN_EXTENSIONS_H
#define RUN_EXTENSIONS_H

#include "host/common/support.h"

/* Each by its name alone, without a version. */
struct words list_extensions(const char *march);
/* `pattern` is one of fnmatch's. */
bool has_extension(const struct words *extensions, const char *pattern);
void free_extensions(struct words *extensions);

#endif
