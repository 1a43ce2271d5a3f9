// Threads that all print to one stream and use the heap leave whole lines and whole blocks.
// nano: -u _printf_float
#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { THREADS = 4, LINES = 1500, FORMAT_ROOM = 80 };
#define FORMAT "%d %d %.3f end\n"
static FILE *file;
static atomic_int damaged;

static void *work(void *argument) {
    int me = (int)(intptr_t)argument;
    unsigned char *blocks[16] = {0};
    for (int i = 0; i < LINES; i++) {
        unsigned char **block = &blocks[i % 16];
        for (int j = 0; *block && j < 8 + (i - 16) * 37 % 300; j++)
            damaged += (*block)[j] != me;
        free(*block);
        *block = memset(malloc(8 + i * 37 % 300), me, 8 + i * 37 % 300);
        fprintf(file, FORMAT, me, i, me * 1000 + i / 8.0);
    }
    for (int i = 0; i < 16; i++)
        free(blocks[i]);
    puts("a thread has finished");
    return NULL;
}

int main(void) {
    pthread_t threads[THREADS];
    file = tmpfile();
    for (intptr_t i = 0; i < THREADS; i++)
        pthread_create(&threads[i], NULL, work, (void *)i);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    rewind(file);
    int next[THREADS] = {0}, good = 0, bad = 0;
    for (char line[FORMAT_ROOM], want[FORMAT_ROOM]; fgets(line, sizeof line, file);) {
        int who = (unsigned)atoi(line) % THREADS, i = next[who]++;
        snprintf(want, sizeof want, FORMAT, who, i, who * 1000 + i / 8.0);
        strcmp(line, want) ? bad++ : good++;
    }
    printf("%d good lines, %d bad, %d damaged bytes\n", good, bad, damaged);
}
