#ifndef SEMIHOST_STRFTIME_H
#define SEMIHOST_STRFTIME_H

#include <stdbool.h>
#include <time.h>

/* strftime, or wcsftime if `is_wide` is set. */
size_t __semihost_format_date(void *text, size_t room, const void *format, const struct tm *date,
                              bool is_wide);

#endif
