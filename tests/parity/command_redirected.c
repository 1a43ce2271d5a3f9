// A command follows dup2.
// needs: service
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>
int main(void) {
    dup2(open("captured", O_WRONLY | O_CREAT, 0644), 1);
    return system("echo hello");
}
