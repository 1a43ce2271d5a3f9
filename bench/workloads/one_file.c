// Write a line to a file, read it back, and print it.
#include <stdio.h>

int main(void) {
    char line[16];
    FILE *file = fopen("answer.txt", "w");
    if (!file || fprintf(file, "%d\n", 42) < 0 || fclose(file))
        return 1;
    file = fopen("answer.txt", "r");
    return !file || !fgets(line, sizeof line, file) || printf("read %s", line) < 0 || fclose(file);
}
