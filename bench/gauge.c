/* Linked with --wrap=main, it finds the most stack that main takes, and how far the heap has grown.
 * It reports by a trap of its own, so that it works with rdimon too and adds no use of stdio. */
#include <stddef.h>
#include <stdint.h>

enum { WATCHED_WORDS = 4096, UNTOUCHED = 0x6b6b6b6b, SYS_WRITE0 = 4 };

extern char end[];
void *_sbrk(ptrdiff_t increment);
int __real_main(int argc, char **argv), __wrap_main(int argc, char **argv);

/* Prints a line of five digits on the debug channel. */
static void show(unsigned number) {
    char line[] = "\n00000\n";
    for (char *digit = &line[5]; number; number /= 10)
        *digit-- = (char)('0' + number % 10);
    __asm__ volatile("mov r1, %0; movs r0, %1; bkpt 0xab"
                     :
                     : "r"(line), "i"(SYS_WRITE0)
                     : "r0", "r1", "cc", "memory");
}

int __wrap_main(int argc, char **argv) {
    volatile uint32_t *top, *word;
    __asm__ volatile("mov %0, sp" : "=r"(top));
    for (word = top - WATCHED_WORDS; word < top; word++)
        *word = UNTOUCHED;
    int status = __real_main(argc, argv);
    for (word = top - WATCHED_WORDS; word < top && *word == UNTOUCHED;)
        word++;
    show((top - word) * sizeof *word);
    show((char *)_sbrk(0) - end);
    return status;
}
