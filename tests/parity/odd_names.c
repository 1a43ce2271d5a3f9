// A name is text, whatever it holds.
// needs: commands
#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    static const char *const names[] = {"a b",
                                        "it's",
                                        "\"q\"",
                                        "$(echo hi >made)",
                                        "`echo hi >made`",
                                        "-",
                                        "-rf",
                                        "~",
                                        "*",
                                        ".*x",
                                        "new\nline\n",
                                        "back\\slash\\",
                                        "%s",
                                        ":semihosting-features",
                                        "x; echo >made",
                                        "größe",
                                        "\xff\xfe",
                                        "File exists"};
    for (unsigned i = 0; i < sizeof names / sizeof *names; i++) {
        char here[1024];
        SHOW(mkdir(names[i], 0700));
        SHOW(chdir(names[i]));
        put(names[i], "0123456789");
        SHOW(truncate(names[i], 3));
        SHOW(strcmp(strrchr(getcwd(here, sizeof here), '/') + 1, names[i]));
        SHOW(system("echo here >by-command"));
        SHOW(chdir(".."));
    }
    struct dirent **list;
    int count = scandir(".", &list, NULL, alphasort);
    for (int i = 0; i < count; i++)
        printf("[%s] %d\n", list[i]->d_name, list[i]->d_type == DT_DIR);
    fflush(stdout);
    return system("ls -ld a?b | cut -c1-10");
}
