// A pipe to oneself.
// needs: service
#define _GNU_SOURCE
#include <stdio.h>
#include <unistd.h>
int main(void) {
    int ends[2];
    char text[8] = "";
    printf("%d\n", pipe(ends));
    write(ends[1], "abc", 3);
    close(ends[1]);
    printf("%d %s\n", (int)read(ends[0], text, 7), text);
    printf("%d\n", (int)read(ends[0], text, 7));
}
