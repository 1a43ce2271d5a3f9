// system runs a host command and gives its wait status.
// needs: commands
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

int main(void) {
    int s = system("echo made > by-host; exit 7");
    printf("%d %d\n", system(NULL) != 0, WEXITSTATUS(s));
    return 0;
}
