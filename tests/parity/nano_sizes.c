// The sizes that nano lacks take the right argument.
// stdin: 12 -3 5%z
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>

static void say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stdout, format, arguments);
    va_end(arguments);
}

int main(void) {
    char text[40];
    size_t size = 0, other = 0;
    ptrdiff_t difference = 0;
    scanf("%zu %td %9[0-9%z]", &size, &difference, text);
    sscanf("ff", "%zx", &other);
    printf("%zu %s %5zd|%-4td|%hhd %%zu that\n", size, text, (size_t)-4, difference,
           (signed char)-9);
    snprintf(text, sizeof text, "%#zx %s", other, "items");
    say("%.3zu %s\n", size, text);
    return 0;
}
