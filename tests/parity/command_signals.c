// A command starts with no signal blocked or ignored.
// needs: service
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
int main(void) {
    printf("%d\n", system("kill -TERM $$"));
    fflush(stdout);
    system("yes | head -1");
}
