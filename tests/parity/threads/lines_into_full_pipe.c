// Lines stay whole when the stream's pipe is full, and flockfile keeps several calls together.
#include <pthread.h>
#include <sched.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { WRITERS = 4, LINES = 150, LENGTH = 700 };
static FILE *out;

static void *write_lines(void *argument) {
    int me = (int)(intptr_t)argument;
    char text[LENGTH + 1] = "";
    memset(text, 'a' + me, LENGTH);
    for (int i = 0; i < LINES; i++) {
        if (me % 2) {
            fprintf(out, "%d %s\n", me, text);
            continue;
        }
        flockfile(out);
        putc('0' + me, out);
        sched_yield();
        fputs(" ", out);
        fwrite(text, 1, LENGTH, out);
        putc_unlocked('\n', out);
        funlockfile(out);
    }
    return NULL;
}

static void *read_lines(void *in) {
    int good = 0, bad = 0;
    usleep(100000);
    for (char line[2 * LENGTH]; fgets(line, sizeof line, in);) {
        char letter[] = {(char)('a' + *line - '0'), 0};
        strlen(line) == LENGTH + 3 && strspn(line + 2, letter) == LENGTH ? good++ : bad++;
    }
    printf("%d good, %d bad\n", good, bad);
    fclose(in);
    return NULL;
}

int main(void) {
    int ends[2];
    pthread_t reader, writers[WRITERS];
    pipe(ends);
    out = fdopen(ends[1], "w");
    pthread_create(&reader, NULL, read_lines, fdopen(ends[0], "r"));
    for (intptr_t i = 0; i < WRITERS; i++)
        pthread_create(&writers[i], NULL, write_lines, (void *)i);
    for (int i = 0; i < WRITERS; i++)
        pthread_join(writers[i], NULL);
    fclose(out);
    pthread_join(reader, NULL);
}
