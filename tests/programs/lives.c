/* Resets the core until it has lived as often as its argument says. */
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MARK = 0xb007b007, FILES = 40 };

static volatile struct { unsigned mark, lives; } kept __attribute__((section(".noinit")));
static int cleared, initialised = 5;

int main(int argc, char **argv) {
    if (argc < 2 || cleared++ || initialised++ != 5)
        return 1;
    if (kept.mark != MARK)
        kept.mark = MARK, kept.lives = 0;
    printf("life %u\n", ++kept.lives);
    /* Each of these is left open, and the lock would keep the next life out. */
    int log = open("log", O_WRONLY | O_CREAT | O_APPEND, 0666);
    if (flock(log, LOCK_EX | LOCK_NB) != 0 || write(log, "up\n", 3) != 3)
        return 2;
    for (int i = 0; i < FILES; i++)
        if (open("log", O_RDONLY) < 0)
            return 3;
    mkdir("deeper", 0777);
    if (chdir("deeper") != 0)
        return 4;
    printf("still %u\n", kept.lives);
    if (kept.lives == strtoul(argv[1], NULL, 10)) {
        kept.mark = 0;
        return argc > 2 ? system(argv[2]) != 0 : 0;
    }
#ifdef __riscv
    *(volatile uint32_t *)0x100000 = 0x7777;
#else
    *(volatile uint32_t *)0xe000ed0c = 0x05fa0004;
#endif
    for (;;) {
    }
}
