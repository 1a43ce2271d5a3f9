// Append one file to another, a byte at a time, and remove the first.
#include <stdio.h>

int main(void) {
    FILE *part = fopen("part.txt", "w+"), *whole = fopen("whole.txt", "a");
    if (!part || !whole || fputs("the last line\n", part) < 0)
        return 1;
    rewind(part);
    for (int byte; (byte = fgetc(part)) != EOF;)
        fputc(byte, whole);
    return fclose(part) || fclose(whole) || remove("part.txt");
}
