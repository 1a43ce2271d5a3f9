#include <stdlib.h>

#include "crt0/crash.h"
#include "crt0/start.h"
#include "syscalls/memory/symbols.h"
#include "syscalls/process/atexit.h"

typedef void (*const function)(void);
#define WEAK __attribute__((weak))
extern function __preinit_array_start[] WEAK, __preinit_array_end[] WEAK;
extern function __init_array_start[] WEAK, __init_array_end[] WEAK;
extern function __fini_array_start[] WEAK, __fini_array_end[] WEAK;
/* Only our scripts have these. Under rdimon's, the loader or the reset handler fills .data. */
extern uint32_t __semihost_data[] WEAK, __semihost_data_end[] WEAK, __semihost_data_image[] WEAK;
extern char **environ WEAK;
void hardware_init_hook(void) WEAK;
void software_init_hook(void) WEAK;

int main(int argc, char **argv, char **envp);

enum { FIRST_LINE_SIZE = 256, STATUS_NO_ROOM = 125 };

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

static void run_destructors(void) {
    __semihost_destructors = NULL; /* One of them may call exit. */
    for (function *last = __fini_array_end; last != __fini_array_start;)
        (*--last)();
}

void __semihost_run(void) {
    if (hardware_init_hook)
        hardware_init_hook();
    if (software_init_hook)
        software_init_hook();

    /* A line of the usual length stays on the stack. For a longer one the heap grows to fit. */
    char *first_line[FIRST_LINE_SIZE / sizeof(char *)], *line = (char *)first_line, **argv;
    size_t size = sizeof first_line;
    int argc;
    while (!__semihost_command_line(line, size) || (argc = __semihost_split(line, size, &argv)) < 0) {
        if (size > FIRST_LINE_SIZE)
            _sbrk(-(ptrdiff_t)size);
        size += size / 32 * 8;
        line = _sbrk((ptrdiff_t)size);
        if (line == (char *)-1) {
            static const char message[] = "semihost: the command line does not fit in RAM\n";
            __semihost_complain(message, sizeof message - 1);
            __semihost_exit(STATUS_NO_ROOM);
        }
    }

    __semihost_destructors = run_destructors;
    call_each(__preinit_array_start, __preinit_array_end);
    call_each(__init_array_start, __init_array_end);
    exit(main(argc, argv, &environ ? environ : argv + argc));
}
