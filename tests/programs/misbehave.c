/* Asks a confined host for what it must refuse. argv[1] is a file outside the root. */
#include <errno.h>
#include <fcntl.h>
#include <semihost.h>
#include <unistd.h>

#include "check.h"

static intptr_t call(uintptr_t operation, uintptr_t a, uintptr_t b, uintptr_t c) {
    uintptr_t block[] = {a, b, c};
    return semihost_call(operation, (uintptr_t)block);
}

int main(int argc, char **argv) {
    const char *const outside[] = {argv[argc - 1],    "../secret",          "inner/../../secret",
                                   "file-link",       "folder-link/secret", "dangling-link",
                                   "../root-twin/new"};
    for (size_t i = 0; i < sizeof outside / sizeof *outside; i++) {
        CHECK(open(outside[i], O_RDONLY) == -1 && errno == EACCES);
        CHECK(open(outside[i], O_WRONLY | O_CREAT | O_TRUNC, 0644) == -1 && errno == EACCES);
    }
    CHECK(semihost_sys_remove("folder-link/secret") == -1 && semihost_sys_remove("inner/..") == -1);
    CHECK(rename("../secret", "taken") == -1 && errno == EACCES);
    CHECK(rename("mine", "../given") == -1 && errno == EACCES);
    CHECK(rename("../root", "../root-twin/root") == -1 && errno == EACCES);
    CHECK(semihost_sys_system("touch ../by-command") == -1 && semihost_sys_errno() == EPERM);
    CHECK(call(SEMIHOST_SYS_OPEN, (uintptr_t) "mine", 0, 2) == -1);
    CHECK(call(SEMIHOST_SYS_OPEN, (uintptr_t) "mine", 12, 4) == -1);
    CHECK(call(SEMIHOST_SYS_REMOVE, (uintptr_t) "mine", 0x7fffffff, 0) == -1);
    CHECK(semihost_sys_close(77) == -1 && semihost_sys_errno() == EBADF);
    CHECK(semihost_sys_write(1, "x", 1) == (size_t)-1); /* Not GDB's own descriptor. */
    intptr_t mine = semihost_sys_open("inner/../mine", SEMIHOST_MODE_R_PLUS_B);
    CHECK(mine != -1 && semihost_sys_write(mine, "x", -2) == (size_t)-1);
    CHECK(semihost_sys_read(mine, argv, -2) == (size_t)-1);
    CHECK(semihost_call(0x77, 0) == -1 && semihost_call(0x1ff, 0) == -1);
    CHECK(unlink("file-link") == 0);
    return 0;
}
