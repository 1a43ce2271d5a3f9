// stat tells a file, a directory and nothing apart.
#include <stdio.h>
#include <sys/stat.h>

#include "put.h"

int main(void) {
    struct stat st;
    put("f", "12345");
    stat("f", &st);
    printf("%d %ld\n", S_ISREG(st.st_mode), (long)st.st_size);
    stat(".", &st);
    printf("%d\n", S_ISDIR(st.st_mode));
    printf("%d\n", stat("missing", &st));
    return 0;
}
