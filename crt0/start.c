#include <stdlib.h>

#include "crt0/start.h"
#include "libc/die.h"
#include "libc/exit/atexit.h"
#include "libc/program_name.h"
#include "syscalls/memory/heap.h"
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
#pragma weak _sbrk

int main(int argc, char **argv, char **envp);

enum { FIRST_LINE_SIZE = 256, SBRK_SLACK = 16 };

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

/* Gives argc, or a line_state. A line whose argv does not fit needs more room too. */
static __attribute__((noinline)) int fetch_arguments(char *line, size_t size, char ***argv) {
    _Static_assert(LINE_LONGER == -1, "as __semihost_split gives it");
    int state = (int)host_command_line(line, size);
    return state < 0 ? state : __semihost_split(line, size, argv);
}

/* A line of the usual length stays on the stack. A longer one takes the bottom of the heap. */
static int get_arguments(char *line, char ***argv) {
    struct heap *heap = &__semihost_heap;
    int argc = fetch_arguments(line, FIRST_LINE_SIZE, argv);
    if (argc > 0)
        return argc;
    if (!heap->start)
        __semihost_find_heap(heap);
    if (heap->end - heap->start > FIRST_LINE_SIZE)
        argc = fetch_arguments(heap->start, heap->end - heap->start, argv);
    if (argc == LINE_REFUSED) { /* More room has not helped, so the host has no line. */
        line[0] = 0;
        return __semihost_split(line, FIRST_LINE_SIZE, argv);
    }
    if (argc <= 0)
        __semihost_give_up(!LEAN && argc == LINE_CUT ? "semihost: command line cut short\n"
                                                     : "semihost: command line too long\n");
    /* A program that does not link _sbrk has no use for the heap. */
    if (_sbrk)
        _sbrk(((char *)(*argv + argc) - heap->start + 2 * SBRK_SLACK) & -SBRK_SLACK);
    return argc;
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
    if (&__semihost_program_name)
        __semihost_program_name = argv[0];
    call_each(__preinit_array_start, __preinit_array_end);
    call_each(__init_array_start, __init_array_end);
    exit(main(argc, argv, &environ ? environ : argv + argc));
}
