/* What might be taken for a memory error, and is none. */
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check.h"

#define APART __attribute__((noinline))

enum way { JUMP, UNCHECKED_JUMP, SIGNAL, FAULT, WAYS };

static sigjmp_buf back;
static char signal_stack[16384];

static APART void put(volatile char *bytes, int index) {
    bytes[index] = 1;
}

static __attribute__((noinline, no_sanitize_address)) void jump_unchecked(void) {
    longjmp(back, 1);
}

static void handle(int number) {
    char local[10];
    put(local, 0);
    siglongjmp(back, number);
}

static APART void descend(int depth, enum way way) {
    void (*volatile jump)(void) = jump_unchecked;
    char local[10], variable[depth + 1];
    put(local, 0);
    put(variable, depth);
    if (depth)
        descend(depth - 1, way);
    else if (way == JUMP)
        longjmp(back, 1);
    else if (way == UNCHECKED_JUMP)
        jump();
    else if (way == SIGNAL)
        raise(SIGUSR1);
    else
        put(NULL, 0);
    put(local, 0);
}

/* It lies over all the frames that have been left. */
static APART void fill(void) {
    char local[4000];
    for (size_t i = 0; i < sizeof local; i++)
        put(local, (int)i);
}

static void jump_in_each_way(void) {
    struct sigaction action = {.sa_handler = handle, .sa_flags = SA_ONSTACK};
    sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, NULL);
    sigaction(SIGUSR1, &action, NULL);
    sigaction(SIGSEGV, &action, NULL);
    for (volatile int way = 0; way < WAYS; way++) {
        if (!sigsetjmp(back, 1)) {
            descend(10, way);
            exit(2);
        }
        fill();
    }
}

/* A file's buffer is borrowed from the heap, and is taken back when that fills up. */
static void fill_heap_while_writing(void) {
    enum { SIZE = 30000 };
    FILE *file = fopen("numbers", "w+");
    void **list = NULL, **block;
    int count = 0;
    for (; (block = malloc(SIZE)); count++) {
        *block = list;
        list = block;
        putc_unlocked('x', file);
    }
    for (; list; list = block) {
        block = *list;
        free(list);
    }
    rewind(file);
    while (getc_unlocked(file) == 'x')
        count--;
    CHECK(count == 0 && fclose(file) == 0);
    /* Nothing of that may be left on what sbrk gives out. */
    for (int i = 0; i < 300; i++)
        free(malloc(SIZE));
    void *more = sbrk(SIZE);
    if (more != (void *)-1) /* nano gives nothing back. */
        memset(more, 0, SIZE);
}

static void stop_short(void) {
    static const char letters[] = {'a', 'b', 'c'};
    char *text = memcpy(malloc(sizeof letters), letters, sizeof letters), room[8];
    CHECK(strncmp(text, "abcd", 3) == 0 && strcmp(text, "x") < 0 && strchr(text, 'c'));
    CHECK(snprintf(room, sizeof room, "%.3s", text) == 3);
    volatile size_t too_many = 1000;
    CHECK(read(STDIN_FILENO, text, too_many) == 2);
    free(text);
}

int main(void) {
    jump_in_each_way();
    fill_heap_while_writing();
    stop_short();
    for (int i = 0; i < 20; i++) {
        atexit(fill);
        setenv("NAME", i % 2 ? "one" : "another", 1);
    }
    char *volatile on_stack = malloc(10);
    exit(!on_stack);
}
