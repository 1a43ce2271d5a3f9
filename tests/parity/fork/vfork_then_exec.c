// vfork fails with ENOSYS, though the child only redirects a descriptor and execs, as posix_spawn
// could.
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    int ends[2], status;
    char text[8] = "";
    if (pipe(ends))
        return 1;
    pid_t child = vfork();
    if (child < 0)
        return perror("vfork"), 1;
    if (child == 0) {
        dup2(ends[1], 1);
        execlp("echo", "echo", "hi", (char *)0);
        _exit(127);
    }
    close(ends[1]);
    if (read(ends[0], text, 7) < 0 || waitpid(child, &status, 0) != child)
        return 1;
    printf("%d %s", status, text);
}
