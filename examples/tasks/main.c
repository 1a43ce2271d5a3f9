/* Two tasks use the heap and files at once. The second one's stack is itself on the heap.
 *
 *   arm-none-eabi-gcc -mcpu=cortex-m3 --specs=semihost.specs main.c switcher.c -o tasks.elf
 */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "switcher.h"

enum { LINES = 200, LEAST_SWITCHES = 20, STACK_SIZE = 4096 };

static volatile int second_is_done;

static void log_lines(const char *line) {
    for (int i = 0; i < LINES; i++) {
        char *copy = strdup(line);
        int fd = open("tasks.log", O_WRONLY | O_CREAT | O_APPEND, 0644);
        if (!copy || fd < 0 || write(fd, copy, strlen(copy)) < 0 || close(fd) != 0)
            abort();
        free(copy);
        while (task_switches < (unsigned)i * LEAST_SWITCHES / LINES) {
        }
    }
}

static void second_task(void) {
    log_lines("second\n");
    second_is_done = 1;
    for (;;) {
    }
}

int main(void) {
    static void *stack;
    stack = malloc(STACK_SIZE);
    if (!stack)
        return 1;
    start_second_task(second_task, stack, STACK_SIZE);
    log_lines("first\n");
    while (!second_is_done) {
    }
    printf("Each task wrote %d lines to tasks.log.\n", LINES);
    return 0;
}
