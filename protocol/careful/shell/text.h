/* A command, built up on the heap. */
#ifndef SEMIHOST_TEXT_H
#define SEMIHOST_TEXT_H

#include "protocol/careful/parts.h"

struct text {
    char *data;
    size_t length;
    bool failed;
};

void __semihost_add(struct text *text, const char *code);
/* Adds `word` so that a POSIX shell takes every byte of it literally. */
void __semihost_add_quoted(struct text *text, const char *word);
void __semihost_add_number(struct text *text, unsigned long number);
/* Runs the command and frees it. Gives the wait status. */
int __semihost_run_text(struct text *text);

#endif
