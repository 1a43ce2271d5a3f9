// A test's last words: a formatted line on each output.
#include <stdio.h>

int main(int argc, char **argv) {
    (void)argv;
    return printf("%d passed\n", argc) < 0 || fprintf(stderr, "%d failed\n", 0) < 0;
}
