/* Prints, reads standard input, and writes a file on the host. */
#include <stdio.h>

int main(int argc, char **argv) {
    const char *name = argc > 1 ? argv[1] : "sum.txt";
    puts("Hello from the target. Adding up the numbers on standard input.");
    long sum = 0;
    for (long number; scanf("%ld", &number) == 1;)
        sum += number;

    FILE *file = fopen(name, "w");
    if (!file || fprintf(file, "%ld\n", sum) < 0 || fclose(file) != 0) {
        perror(name);
        return 1;
    }
    printf("Wrote the sum, %ld, to %s.\n", sum, name);
    return 0;
}
