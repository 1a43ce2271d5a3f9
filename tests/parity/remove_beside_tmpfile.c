// remove takes a directory, beside tmpfile.
// needs: commands
#define _GNU_SOURCE
#include <stdio.h>
#include <sys/stat.h>
int main(void) {
    fclose(tmpfile());
    mkdir("empty", 0777);
    printf("%d\n", remove("empty"));
}
