/* Lists of words that are kept between runs. Any of them may be lost at any time, so a failure to
 * read or write one is no error. */
#ifndef RUN_CACHE_H
#define RUN_CACHE_H

#include "host/common/support.h"

/* Empty if there is none by that name, or it is damaged. */
struct words read_cache(const char *name);
void write_cache(const char *name, const struct words *words);

#endif
