/* The words and the formats of dates, in the C locale. */
#ifndef SEMIHOST_TIME_NAMES_H
#define SEMIHOST_TIME_NAMES_H

enum { SHORT_NAME = 3, NAME_ROOM = sizeof "September" };

extern const char __semihost_weekdays[7][NAME_ROOM], __semihost_months[12][NAME_ROOM];

/* The format that a conversion such as %T stands for, or null. */
const char *__semihost_format_of(int conversion);

#endif
