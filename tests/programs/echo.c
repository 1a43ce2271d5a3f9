/* Prints each argument and a zero byte, or for $NAME its value; then copies its input to both
 * outputs. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) {
        const char *text = argv[i][0] == '$' ? getenv(argv[i] + 1) : argv[i];
        text = text ? text : "(unset)";
        write(1, text, strlen(text) + 1);
    }
    char data[500];
    for (ssize_t count; (count = read(0, data, sizeof data)) > 0;)
        if (write(1, data, count) != count || write(2, data, count) != count)
            return 1;
    return 0;
}
