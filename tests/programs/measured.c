/* Uses as much of something as its arguments say. */
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define APART __attribute__((noinline))

static void *volatile blocks[100];
static size_t most_in_use;

static APART void do_nothing(void) {
    __asm__ volatile(".rept 2000; nop; .endr"); /* nops */
}

static APART void clear_stack(size_t size) {
    volatile char bytes[size];
    for (size_t i = 0; i < size; i++)
        bytes[i] = 0;
    (void)bytes;
}

static void note_use(void) {
    size_t in_use = mallinfo().uordblks;
    most_in_use = in_use > most_in_use ? in_use : most_in_use;
}

/* The holes that are left are too small for the last block, so the heap grows past the peak. */
static void make_holes(size_t size) {
    for (int i = 0; i < 20; i++)
        blocks[i] = malloc(size);
    note_use();
    for (int i = 0; i < 20; i += 2)
        free(blocks[i]);
    blocks[0] = malloc(5 * size);
}

static void use_each_function(size_t size) {
    blocks[0] = calloc(2, size);
    blocks[1] = memalign(256, size);
    blocks[2] = malloc(20 * size);
    blocks[3] = malloc(1);
    note_use();
    free(blocks[2]);
    blocks[1] = realloc(blocks[1], 2 * size);
    blocks[0] = realloc(blocks[0], size / 4 + 1);
    blocks[2] = malloc(size * 1000000);
    for (int i = 0; i < 4; i++)
        free(blocks[i]);
}

int main(int argc, char **argv) {
    const char *word = argc > 1 ? argv[1] : "", *ending = argc > 3 ? argv[3] : "";
    size_t amount = 0;
    for (const char *digit = argc > 2 ? argv[2] : ""; *digit; digit++)
        amount = 10 * amount + (size_t)(*digit - '0');
    if (!amount)
        amount = 1;
    if (strcmp(word, "nops") == 0)
        for (volatile size_t i = 0; i < amount; i++)
            do_nothing();
    if (strcmp(word, "stack") == 0 || strcmp(word, "both") == 0)
        clear_stack(amount);
    if (strcmp(word, "holes") == 0)
        make_holes(amount);
    if (strcmp(word, "each") == 0)
        use_each_function(amount);
    if (strcmp(word, "again") == 0 || strcmp(word, "both") == 0)
        for (int i = 0; i < 5; i++)
            free(blocks[0] = malloc(amount));
    if (strcmp(word, "moved") == 0) {
        blocks[0] = malloc(amount);
        blocks[1] = malloc(1);
        blocks[0] = realloc(blocks[0], 2 * amount);
    }
    if (strcmp(ending, "crash") == 0)
        __builtin_trap();
    if (strcmp(ending, "abort") == 0)
        abort();
    while (strcmp(ending, "spin") == 0)
        blocks[0] = NULL;
    if (strcmp(ending, "read") == 0)
        return (int)read(STDIN_FILENO, &amount, 1);
    if (most_in_use)
        printf("%lu\n", (unsigned long)most_in_use);
    return strcmp(ending, "fail") == 0 ? 3 : 0;
}
