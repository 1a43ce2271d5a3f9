#include "outputs.h"

#include <string.h>

#include "host/common/support.h"

bool is_same_file(const struct stat *one, const struct stat *other) {
    return one->st_dev == other->st_dev && one->st_ino == other->st_ino;
}

void refuse_program(const char *path, const char *content) {
    struct stat status;
    char start[4] = "";
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "re") : NULL;
    if (!file)
        return;
    bool is_program = fread(start, sizeof start, 1, file) &&
                      (memcmp(start, "\177ELF", 4) == 0 || memcmp(start, "#!", 2) == 0);
    fclose(file);
    if (is_program)
        fail("%s is a program, and will not be overwritten with %s", path, content);
}
