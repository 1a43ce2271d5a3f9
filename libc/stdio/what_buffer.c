/* setvbuf asks this function for a buffer's size. newlib's own calls fstat, and then gives BUFSIZ
 * whatever the answer, so it costs traps and brings the code for stat into the link for nothing. */
#include <stdio.h>

struct _reent;
int __wrap___swhatbuf_r(struct _reent *reent, FILE *stream, size_t *size, int *may_be_terminal);

/* Gives flags to add to the stream's. This one says that fseek may not keep the buffer. */
int __wrap___swhatbuf_r(struct _reent *reent, FILE *stream, size_t *size, int *may_be_terminal) {
    (void)reent;
    (void)stream;
    *size = BUFSIZ;
    *may_be_terminal = 0;
    return __SNPT;
}
