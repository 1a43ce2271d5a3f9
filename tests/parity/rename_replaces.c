// rename moves a file over one that exists.
#include <stdio.h>
#include <sys/stat.h>

#include "put.h"

int main(void) {
    put("new", "new");
    put("cur", "old");
    printf("%d\n", rename("new", "cur"));
    return 0;
}
