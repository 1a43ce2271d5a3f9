// A function that a destructor registers still runs.
#include <stdio.h>
#include <stdlib.h>

static void late(void) {
    puts("late");
}

__attribute__((destructor)) static void destroy(void) {
    puts("destructor");
    atexit(late);
}

int main(void) {
    return 3;
}
