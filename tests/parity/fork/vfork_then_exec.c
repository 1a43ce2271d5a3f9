// A child of vfork redirects a descriptor and execs.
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
        dup2(ends[1], 1); // NOLINT(clang-analyzer-unix.Vfork): Linux allows it.
        execlp("echo", "echo", "hi", (char *)0);
        _exit(127);
    }
    close(ends[1]);
    if (read(ends[0], text, 7) < 0 || waitpid(child, &status, 0) != child)
        return 1;
    printf("%d %s", status, text);
}
