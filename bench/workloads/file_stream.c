// Write 16 MiB in 4 KiB records, then read it back.
#include <stdio.h>

enum { RECORDS = 4096 * SCALE };

int main(void) {
    static char record[4096];
    int moved = 0;
    FILE *f = fopen("stream.bin", "wb");
    for (int i = 0; i < RECORDS; i++)
        moved += fwrite(record, sizeof record, 1, f);
    fclose(f);
    f = fopen("stream.bin", "rb");
    while (fread(record, sizeof record, 1, f))
        moved++;
    return moved != 2 * RECORDS;
}
