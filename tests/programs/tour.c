/* A little of everything that start-up code and a board must get right. */
#include <stdio.h>
#include <stdlib.h>

static volatile int data = 7, bss, constructed;
static _Thread_local volatile int local = 5, local_zero;

__attribute__((constructor)) static void construct(void) {
    constructed = 1;
}

__attribute__((destructor)) static void destroy(void) {
    puts("destroyed");
}

int main(int argc, char **argv) {
    volatile float single = 1.5F;
    volatile double twice = 2.5;
    int input = 0;
    scanf("%d", &input);
    printf("%d %d %d %d %d %d %d %s\n", data, bss, constructed, local, local_zero,
           (int)(single * single * twice * 8), input, argv[argc - 1]);
    fputs("error\n", stderr);
    FILE *file = fopen("made", "w");
    fputs("content", file);
    return 3;
}
