// A database's pattern: seek before each of 2,000 page writes and reads, mostly in order.
#include <fcntl.h>
#include <unistd.h>

enum { PAGES = 2000 * SCALE, PAGE = 512 };

int main(void) {
    static char page[PAGE];
    long moved = 0;
    int fd = open("pages.db", O_RDWR | O_CREAT | O_TRUNC, 0644);
    for (long i = 0; i < PAGES; i++) {
        lseek(fd, i * PAGE, SEEK_SET);
        moved += write(fd, page, PAGE);
    }
    for (long i = 0; i < PAGES; i++) {
        lseek(fd, (i % 10 ? i : PAGES - 1 - i) * PAGE, SEEK_SET);
        moved += read(fd, page, PAGE);
    }
    return moved != 2L * PAGES * PAGE;
}
