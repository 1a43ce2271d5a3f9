// Parent and child share offsets and flock's locks, but not fcntl's, nor the directory or the
// umask.
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    char text[4] = "";
    int out = open("both", O_RDWR | O_CREAT, 0644), locked = open("locked", O_RDWR | O_CREAT, 0644);
    struct flock lock = {.l_type = F_WRLCK};
    write(out, "one two ", 8);
    int in = open("both", O_RDONLY);
    read(in, text, 1);
    fcntl(locked, F_SETLK, &lock);
    flock(out, LOCK_EX);
    mkdir("folder", 0777);
    umask(027);
    pid_t parent = getpid();
    if (!fork()) {
        write(out, "child ", 6);
        read(in, text, 3);
        fcntl(locked, F_GETLK, &lock);
        printf("read '%s', locked by the parent %d, flock %d, umask %o\n", text,
               lock.l_pid == parent, flock(out, LOCK_EX | LOCK_NB), (unsigned)umask(0));
        fflush(stdout);
        chdir("folder");
        FILE *own = fopen("own", "w");
        fputs("made by the child", own);
        fclose(own);
        if (!fork()) {
            write(out, "grandchild ", 11);
            _exit(0);
        }
        wait(NULL);
        close(out);
        _exit(0);
    }
    wait(NULL);
    write(out, "parent", 6);
    read(in, text, 3);
    printf("then '%s', still here %d, umask %o\n", text, access("both", F_OK), (unsigned)umask(0));
}
