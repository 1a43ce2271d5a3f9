// abort ends the program even if its handler returns.
#define _GNU_SOURCE
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
static void note(int number) {
    (void)number;
    write(1, "handler\n", 8);
}
int main(void) {
    signal(SIGABRT, note);
    abort();
}
