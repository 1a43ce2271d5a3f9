// When lines to a full device are lost, flushing or closing the stream says so.
// needs: devices
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

int main(void) {
    dup2(open("/dev/full", O_WRONLY), STDOUT_FILENO);
    puts("a whole line");
    int flushed = fflush(stdout);
    for (int i = 0; i < 300; i++)
        printf("line %d\n", i);
    puts("the last");
    fprintf(stderr, "%d %d\n", flushed, fclose(stdout));
    return 0;
}
