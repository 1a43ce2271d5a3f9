// Relative names follow chdir.
// needs: commands
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    mkdir("sub", 0755);
    printf("%d\n", chdir("sub"));
    put("inside", "x");
    char here[512];
    puts(strrchr(getcwd(here, sizeof here), '/'));
    return 0;
}
