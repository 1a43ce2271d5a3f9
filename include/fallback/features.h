/* Linux's name for it. */
#include <sys/features.h>
