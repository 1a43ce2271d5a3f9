// freopen with no name keeps the stream.
#define _GNU_SOURCE
#include <stdio.h>
int main(void) {
    freopen(NULL, "wb", stdout);
    puts("data");
}
