// If the command of an exec dies by a signal, so does the run.
// needs: service
#include <stdio.h>
#include <unistd.h>

int main(void) {
    return execl("/bin/sh", "sh", "-c", "kill -USR1 $$", (char *)NULL);
}
