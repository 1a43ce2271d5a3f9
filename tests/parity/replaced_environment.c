// A command follows a program that replaces the whole of environ.
// needs: service
// env: OLD=old
#include <stdlib.h>

extern char **environ;

int main(void) {
    static char *fresh[] = {"NEW=new", NULL};
    environ = fresh;
    return system("echo ${OLD-unset} $NEW");
}
