// popen reads what a command prints, and pclose gives its status.
// needs: service
#define _GNU_SOURCE
#include <stdio.h>
int main(void) {
    char line[20] = "";
    FILE *command = popen("echo hello; exit 3", "r");
    fgets(line, sizeof line, command);
    printf("%s%d\n", line, pclose(command));
}
