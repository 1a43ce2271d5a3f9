/* A vendor's start-up code passes main no arguments, and ignores its result. With --wrap=main it
 * calls this instead. */
#include <stdlib.h>

#include "crt0/get_arguments.h"
#include "libc/program_name.h"

extern char **environ __attribute__((weak));

int __real_main(int argc, char **argv, char **envp);
int __wrap_main(void);

int __wrap_main(void) {
    _Alignas(char *) char line[FIRST_LINE_SIZE];
    char **argv;
    int argc = get_arguments(line, &argv);
    if (__semihost_name_program)
        __semihost_name_program(argv[0]);
    exit(__real_main(argc, argv, &environ ? environ : argv + argc));
}
