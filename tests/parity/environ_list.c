// environ and the third argument of main list the variables.
// env: LISTED_A=1 LISTED_B=2
#include <string.h>

#include "put.h"

extern char **environ;

int main(int argc, char **argv, char **envp) {
    int found = 0;
    for (char **entry = environ; *entry; entry++)
        found += strcmp(*entry, "LISTED_A=1") == 0 || strcmp(*entry, "LISTED_B=2") == 0;
    printf("%d %d %d\n", found, envp == environ, !argv[argc]);
    return 0;
}
