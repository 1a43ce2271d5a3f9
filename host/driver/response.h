/* Response files: @FILE on a command line stands for the words in that file. */
#ifndef DRIVER_RESPONSE_H
#define DRIVER_RESPONSE_H

#include "host/common/support.h"

/* As GCC does it. So a word stays as it is if its file cannot be read. */
struct words expand_response_files(struct words words);
/* The reverse: the text of a file for these words. */
char *response_text(char *const *words);

#endif
