/* A program written for rdimon. */
#include <stdio.h>
#include <stdlib.h>

void initialise_monitor_handles(void);

int main(int argc, char **argv) {
    initialise_monitor_handles();
    FILE *out = fopen(":tt", "w"), *errors = fopen(":tt", "a"), *in = fopen(":tt", "r");
    char *block = malloc(100000);
    fprintf(out, "%s %c %d\n", argv[argc - 1], getc(in), block != NULL);
    fputs("errors\n", errors);
    free(block);
    return 4;
}
