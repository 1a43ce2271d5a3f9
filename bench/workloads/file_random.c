// Look-ups in a table: 2,000 scattered 16-byte reads through stdio. Big buffers must not hurt.
#include <stdio.h>

enum { BLOCKS = 1024 * SCALE, BLOCK = 4096, LOOKUPS = 2000 * SCALE };

int main(void) {
    static char block[BLOCK];
    int found = 0;
    FILE *f = fopen("table.bin", "wb");
    for (int i = 0; i < BLOCKS; i++)
        fwrite(block, BLOCK, 1, f);
    fclose(f);
    f = fopen("table.bin", "rb");
    for (long i = 0; i < LOOKUPS; i++) {
        fseek(f, i * 389 % BLOCKS * BLOCK, SEEK_SET);
        found += fread(block, 16, 1, f);
    }
    return found != LOOKUPS;
}
