/* The text of a sanitizer's report, on its way to standard error. It uses neither stdio nor the
 * heap, which the error may have spoilt, and nano could not print the widest numbers. */
#ifndef SEMIHOST_LINE_H
#define SEMIHOST_LINE_H

#include <stdarg.h>

#include "syscalls/call.h"

#ifdef __SIZEOF_INT128__
typedef __int128 widest;
typedef unsigned __int128 unsigned_widest;
#else
typedef int64_t widest;
typedef uint64_t unsigned_widest;
#endif

struct line {
    size_t length;
    char text[160];
};

void __semihost_put_byte(struct line *line, char byte);
void __semihost_put_text(struct line *line, const char *text);
void __semihost_put_number(struct line *line, unsigned_widest number, unsigned base, size_t least);
/* Takes the next argument: s is a string, d a size_t and p an address. False for any other kind. */
bool __semihost_put_field(struct line *line, char kind, va_list *arguments);
void __semihost_end_line(struct line *line);

#endif
