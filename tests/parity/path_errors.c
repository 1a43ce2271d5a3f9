// Each wrong use of a name has its own error, and harms nothing.
// needs: commands
#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    char buffer[4];
    struct stat st;
    put("f", "data");
    system("mkdir d e && ln -s d link && ln -s nowhere dangling && ln -s loop loop && mkfifo p");
    put("d/inner", "x");
    SHOW(open("", O_RDONLY));
    SHOW(open("f/x", O_RDONLY));
    SHOW(open("no/x", O_WRONLY | O_CREAT, 0644));
    SHOW(open("d", O_WRONLY));
    SHOW(open("d", O_RDONLY | O_CREAT, 0644));
    SHOW(open("f", O_RDONLY | O_DIRECTORY));
    SHOW(open("loop", O_RDONLY));
    SHOW(open("dangling", O_WRONLY | O_CREAT | O_EXCL, 0644));
    SHOW(open("dangling", O_WRONLY | O_TRUNC));
    SHOW(read(open("d", O_RDONLY), buffer, 1));
    SHOW(fstat(3, &st) + S_ISDIR(st.st_mode));
    SHOW(stat("p", &st) + S_ISFIFO(st.st_mode));
    SHOW(stat("/dev/null", &st) + S_ISCHR(st.st_mode));
    SHOW(lstat("link", &st) + S_ISLNK(st.st_mode));
    SHOW(lstat("link/", &st) + S_ISDIR(st.st_mode));
    SHOW(lstat("dangling", &st) + S_ISLNK(st.st_mode));
    SHOW(access("p", F_OK));
    SHOW(access("dangling", F_OK));
    SHOW(unlink("e"));
    SHOW(rmdir("f"));
    SHOW(rmdir("link"));
    SHOW(rmdir("e/."));
    SHOW(remove("d"));
    SHOW(rename("f", "d"));
    SHOW(rename("e", "d"));
    SHOW(mkdir("f", 0755));
    SHOW(mkdir("no/x", 0755));
    SHOW(mkdir("f/x", 0755));
    SHOW(chdir("f"));
    SHOW(chdir("no"));
    SHOW(opendir("f") ? 0 : -1);
    SHOW(getcwd(buffer, 2) ? 0 : -1);
    SHOW(truncate("no", 0));
    SHOW(truncate("d", 0));
    SHOW(unlink("link"));
    SHOW(remove("e"));
    return system("rm dangling loop p");
}
