/* Jumps out of calls in the middle, as a test framework does, and then goes on using the library.
 */
#define _GNU_SOURCE
#include <fcntl.h>
#include <semihost.h>
#include <setjmp.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "check.h"

static sigjmp_buf back;
static int holds;

void semihost_lock(void) {
    holds++;
}

void semihost_unlock(void) {
    holds--;
}

static void jump(int number) {
    siglongjmp(back, number);
}

static void jump_plainly(int number) {
    longjmp(back, number);
}

static void check_all_is_well(void) {
    char text[8] = "";
    int fd = open("log", O_RDWR | O_CREAT | O_TRUNC | O_APPEND, 0666);
    CHECK(holds == 0 && write(fd, "log", 3) == 3 && pread(fd, text, sizeof text, 0) == 3);
    CHECK(strcmp(text, "log") == 0 && close(fd) == 0 && holds == 0);
}

#define JUMPS(call)                                                                                \
    if (!sigsetjmp(back, 1))                                                                       \
        CHECK(((void)(call), 0));                                                                  \
    check_all_is_well()

int main(void) {
    static char long_name[4000];
    char *volatile constant = (char *)"a constant", *volatile nowhere = (char *)0xd0000000;
    int ends[2];
    CHECK(symlink(memset(long_name, 'x', sizeof long_name - 1), "link") == 0 && pipe(ends) == 0);
    sigaction(SIGSEGV, &(struct sigaction){.sa_handler = jump_plainly, .sa_flags = SA_NODEFER},
              NULL);
    signal(SIGPIPE, jump);

    JUMPS(read(ends[0], constant, 4));
    JUMPS(readlink("link", constant, sizeof long_name)); /* Most of the answer is left unread. */
    JUMPS(stat("link/..", (struct stat *)constant) && stat(".", (struct stat *)constant));
    JUMPS(write(ends[1], nowhere, 4));
    JUMPS(fprintf(stderr, "%s %d", nowhere, 1));

    FILE *stream = fdopen(ends[1], "w");
    CHECK(setvbuf(stream, NULL, _IONBF, 0) == 0 && close(ends[0]) == 0);
    JUMPS(fprintf(stream, "%d", 1));
    return 0;
}
