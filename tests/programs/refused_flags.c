/* On a file f, a link to it, a dangling link and a FIFO. */
#include <errno.h>
#include <fcntl.h>

#include "check.h"

int main(void) {
    CHECK(open("link", O_WRONLY | O_TRUNC | O_NOFOLLOW) == -1 && errno == ENOTSUP);
    CHECK(open("dangling", O_WRONLY | O_CREAT | O_NOFOLLOW, 0644) == -1 && errno == ELOOP);
    CHECK(open("f", O_WRONLY | O_CREAT | O_EXCL | O_NOFOLLOW, 0644) == -1 && errno == EEXIST);
    CHECK(open("new", O_WRONLY | O_CREAT | O_NOFOLLOW, 0644) == 3);
    CHECK(open("fifo", O_RDONLY | O_NONBLOCK) == -1 && errno == ENOTSUP);
    CHECK(open("f", O_RDONLY | O_NONBLOCK) == 4);
    return 0;
}
