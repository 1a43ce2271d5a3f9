// glob and nftw.
// needs: service
#define _GNU_SOURCE
#include <ftw.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "put.h"

static char lines[40][40];
static int count, flags;

static void expand(const char *pattern, int options) {
    glob_t found = {0};
    int result = glob(pattern, options, NULL, &found);
    printf("%s: %d", pattern, result == GLOB_NOMATCH ? 3 : result);
    for (size_t i = 0; i < (size_t)found.gl_pathc; i++)
        printf(" %s", found.gl_pathv[i]);
    putchar('\n');
    globfree(&found);
}

static int note(const char *path, const struct stat *status, int kind, struct FTW *place) {
    int here = flags & FTW_CHDIR ? access(path + place->base, F_OK) : 0;
    (void)status;
    sprintf(lines[count++], "%s %d %d %d %d", path, kind, place->base, place->level, here);
    return 0;
}

static int stop(const char *path, const struct stat *status, int kind) {
    (void)path;
    return kind == FTW_F ? (int)status->st_size : 0;
}

static int erase(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    return remove(path);
}

static void walk(const char *top, int options) {
    count = 0;
    SHOW(nftw(top, note, 4, flags = options));
    qsort(lines, count, sizeof *lines, (int (*)(const void *, const void *))strcmp);
    for (int i = 0; i < count; i++)
        puts(lines[i]);
}

int main(void) {
    mkdir("t", 0777), mkdir("t/d", 0777), mkdir("t/d/e", 0777);
    put("t/a1.c", "abc"), put("t/b*.c", "abc"), put("t/.hidden.c", "abc"), put("t/d/f.c", "abc");
    expand("t/*.c", 0);
    expand("t/*/*", GLOB_MARK);
    expand("t/?[[:digit:]].[a-c]", 0);
    expand("t/b\\*.c", 0);
    expand("t/b\\*.c", GLOB_NOESCAPE);
    expand("none*", 0);
    expand("t/no\\*[[:digit:]]", GLOB_NOCHECK);
    expand("t/[^a]*.c", 0);
    expand("t/{d,a1.c}", GLOB_BRACE);
    SHOW(symlink("..", "t/d/up") + symlink("nowhere", "t/dangling"));
    walk("t", 0);
    walk("./t/", FTW_PHYS | FTW_MOUNT);
    walk("t/d", FTW_PHYS | FTW_CHDIR);
    walk("t/d", FTW_PHYS | FTW_DEPTH);
    walk("missing", 0);
    SHOW(ftw("t", stop, 4));
    return nftw("t", erase, 1, FTW_PHYS | FTW_DEPTH);
}
