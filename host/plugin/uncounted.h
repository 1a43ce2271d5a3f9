/* The library takes the command line apart byte by byte, and searches the environment so too. Both
 * hold the paths of a checkout, so the same program would cost more in a deeper folder. That work,
 * which Linux does for a native program, is therefore left out of the counts. */
#ifndef PLUGIN_UNCOUNTED_H
#define PLUGIN_UNCOUNTED_H

#include "shared.h"

void follow_uncounted(void);
/* Whether what that function runs now is to be left out. */
bool is_uncounted(const struct span *span);

#endif
