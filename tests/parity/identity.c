// Device and inode tell files apart, whatever their names.
// needs: service
#define _GNU_SOURCE
#include <stdio.h>
#include <sys/stat.h>
int main(void) {
    struct stat a, b, again;
    fclose(fopen("a", "w")), fclose(fopen("b", "w")), mkdir("d", 0777);
    stat("a", &a), stat("b", &b), stat("d/../a", &again);
    printf("%d %d %d\n", a.st_dev == b.st_dev, a.st_ino == b.st_ino, a.st_ino == again.st_ino);
}
