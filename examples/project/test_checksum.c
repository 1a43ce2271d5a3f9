/* usage: test_checksum TEXT EXPECTED_CRC. Nothing here knows about the target. */
#include <stdlib.h>

#include "checksum.h"

int main(int argc, char **argv) {
    FILE *file = tmpfile();
    if (argc != 3 || !file)
        return 2;
    fputs(argv[1], file);
    rewind(file);
    unsigned long actual = checksum(file);
    printf("the checksum of '%s' is %08lx\n", argv[1], actual);
    return actual != strtoul(argv[2], NULL, 16);
}
