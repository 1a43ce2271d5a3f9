#include <stdlib.h>

#include "crt0/get_arguments.h"
#include "libc/exit/atexit.h"
#include "libc/program_name.h"
#include "syscalls/memory/symbols.h"

typedef void (*const function)(void);
#define WEAK __attribute__((weak))
extern function __preinit_array_start[] WEAK, __preinit_array_end[] WEAK;
extern function __init_array_start[] WEAK, __init_array_end[] WEAK;
/* Only our scripts have these. Under rdimon's, the loader or the reset handler fills .data. */
extern uint32_t __semihost_data[] WEAK, __semihost_data_end[] WEAK, __semihost_data_image[] WEAK;
extern char **environ WEAK;
void hardware_init_hook(void) WEAK;
void software_init_hook(void) WEAK;

int main(int argc, char **argv, char **envp);

void __semihost_clear_bss(void) {
    for (char *byte = __bss_start__; is_above(__bss_end__, byte); byte++)
        *byte = 0;
}

void __semihost_load_memory(void) {
    const uint32_t *image = __semihost_data_image;
    for (uint32_t *word = __semihost_data; is_above(__semihost_data_end, word); word++)
        *word = *image++;
    __semihost_clear_bss();
}

static __attribute__((noinline)) void call_each(function *first, function *last) {
    while (first != last)
        (*first++)();
}

void __semihost_run(void) {
    if (hardware_init_hook)
        hardware_init_hook();
    if (software_init_hook)
        software_init_hook();
    if (LEAN) { /* Left to their first use, these would add to the deepest stack of a printf. */
        __semihost_stream_file(STDOUT_FILENO);
        __semihost_stream_file(STDERR_FILENO);
    }
    _Alignas(char *) char line[FIRST_LINE_SIZE];
    char **argv;
    int argc = get_arguments(line, &argv);
    if (__semihost_name_program)
        __semihost_name_program(argv[0]);
    call_each(__preinit_array_start, __preinit_array_end);
    call_each(__init_array_start, __init_array_end);
    exit(main(argc, argv, &environ ? environ : argv + argc));
}
