// The usual way to put a limit on a command.
#include <unistd.h>

int main(void) {
    ualarm(300000, 0);
    execlp("sleep", "sleep", "20", (char *)NULL);
    return 1;
}
