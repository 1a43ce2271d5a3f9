#include "renode.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/common/prefix.h"
#include "host/common/process.h"
#include "host/run/qemu/quote.h"

char *require_renode(void) {
    char *path = find_program((const char *[]){"renode", NULL});
    if (!path)
        fail("renode is not found: install Renode, and put its folder on the PATH");
    return path;
}

static void check_platform(const char *path) {
    struct stat status;
    if (access(path, R_OK) != 0 || stat(path, &status) != 0)
        fail("cannot read the platform %s: %s", path, strerror(errno));
    const char *ending = strrchr(path, '.');
    if (!S_ISREG(status.st_mode) || !ending ||
        (strcmp(ending, ".repl") != 0 && strcmp(ending, ".resc") != 0))
        fail("%s is not a platform for Renode: name a .repl or .resc file", path);
}

/* By Renode's own names: the model on M profile, and otherwise the architecture. */
static const char *name_of(enum core core) {
    static const char *const names[] = {
        [CORTEX_M0] = "cortex-m0", [CORTEX_M3] = "cortex-m3",   [CORTEX_M4] = "cortex-m4",
        [CORTEX_M7] = "cortex-m7", [CORTEX_M33] = "cortex-m33", [CORTEX_M55] = "cortex-m55",
        [RV32] = "riscv",          [RV64] = "riscv64"};
    return names[core] ? names[core] : "arm";
}

char *renode_server(const char *platform, const struct image *image) {
    check_platform(platform);
    free(require_renode());
    char *server = text_of("| exec %s " RENODE_SERVER_OPTION " %s %s %s",
                           shell_word(installed_path("bin/semihost-run")), shell_word(platform),
                           name_of(image->core), shell_word(image->path));
    if (strpbrk(server, "\r\n")) /* GDB would take the rest for another command. */
        fail("with Renode, no path may have a line break in it");
    return server;
}
