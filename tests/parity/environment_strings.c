// putenv keeps the string itself, and setenv leaves an old value as it was.
// env: OLD=inherited GONE=here
#define _GNU_SOURCE
#include <stdlib.h>

#include "put.h"

int main(void) {
    static char entry[] = "OWN=first";
    putenv(entry);
    entry[4] = 'F';
    puts(getenv("OWN"));
    setenv("OWN", "new", 1);
    puts(entry);
    const char *old = getenv("OLD");
    SHOW(setenv("OLD", "short", 1) + setenv("OLD", "ignored", 0));
    printf("%s %s\n", old, getenv("OLD"));
    SHOW(putenv("GONE") + (getenv("GONE") != NULL));
    SHOW(setenv("", "x", 1));
    SHOW(unsetenv("A=B"));
    static char value[1000];
    for (int i = 0; i < 9000; i++) { // More than the heap, if each were kept.
        sprintf(value, "%900d", i % 2);
        if (setenv("BIG", value, 1) != 0)
            return 1;
    }
    return 0;
}
