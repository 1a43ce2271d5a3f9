#include "prefix.h"

#include <stdlib.h>
#include <string.h>

#include "process.h"

const char *runner_name;

char *installed_path(const char *within_prefix) {
    char *runner = realpath("/proc/self/exe", NULL);
    if (!runner) {
        char *found = find_program((const char *[]){runner_name, NULL});
        runner = found ? realpath(found, NULL) : NULL;
        free(found);
    }
    int folder = runner ? (int)(strrchr(runner, '/') - runner) : 0;
    char *path = text_of("%.*s/../%s", folder, runner ? runner : "", within_prefix);
    free(runner);
    return path;
}
