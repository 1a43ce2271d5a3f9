/* A block that argv points to is no leak. A long command line is not on the stack, so the search
 * for leaks has to be told where it is. */
#include "libc/asan/blocks.h"
#include "libc/asan/wrapper.h"

WRAPPER(int, __semihost_split, char *line, size_t size, char ***argv) {
    int argc = __real___semihost_split(line, size, argv);
    if (argc > 0) {
        __semihost_blocks.arguments = *argv;
        __semihost_blocks.arguments_end = *argv + argc;
    }
    return argc;
}
