// mkdtemp works beside mkstemp.
// needs: commands
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
int main(void) {
    char folder[] = "dXXXXXX", file[] = "fXXXXXX";
    close(mkstemp(file));
    printf("%d\n", mkdtemp(folder) != NULL);
    return unlink(file) || rmdir(folder);
}
