/* newlib's uses off_t and size_t without defining them. */
#include <sys/types.h>

#include_next <regex.h>
