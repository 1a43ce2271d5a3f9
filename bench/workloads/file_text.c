// Write 50,000 lines of test vectors, then read them line by line.
#include <stdio.h>

enum { LINES = 50000 * SCALE };

int main(void) {
    char line[64];
    int seen = 0;
    FILE *f = fopen("vectors.txt", "w");
    for (int i = 0; i < LINES; i++)
        fputs("00112233445566778899aabbccddeeff\n", f);
    fclose(f);
    f = fopen("vectors.txt", "r");
    while (fgets(line, sizeof line, f))
        seen++;
    return seen != LINES;
}
