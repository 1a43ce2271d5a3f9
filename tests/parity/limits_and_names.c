// Limits on resources, lchmod, and the small calls about directories.
// needs: service
#define _GNU_SOURCE
#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    struct rlimit limit;
    SHOW(getrlimit(RLIMIT_NOFILE, &limit) +
         (limit.rlim_cur >= 20 && limit.rlim_cur <= limit.rlim_max));
    SHOW(setrlimit(RLIMIT_NOFILE, &(struct rlimit){limit.rlim_max, limit.rlim_max}));
    SHOW(setrlimit(RLIMIT_CORE, &(struct rlimit){2, 1}));
    SHOW(setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}) + getrlimit(RLIMIT_CORE, &limit) +
         limit.rlim_max);
    SHOW(getrlimit(99, &limit));
    fflush(stdout);
    SHOW(system("ulimit -Hc"));
    SHOW(getpgrp() >= 0);

    struct stat status;
    put("file10", "");
    put("file9", "");
    SHOW(lchmod("file9", 0640) + stat("file9", &status) + (status.st_mode & 0777));
    struct dirent **list, room, *entry;
    SHOW(scandir(".", &list, NULL, versionsort));
    puts(list[2]->d_name);
    DIR *directory = opendir(".");
    size_t letters = 0;
    // NOLINTNEXTLINE(clang-diagnostic-deprecated-declarations): old programs still call it.
    while (readdir_r(directory, &room, &entry) == 0 && entry)
        letters += strlen(entry->d_name);
    SHOW(letters + closedir(directory));
    char here[1024];
    SHOW(strcmp(get_current_dir_name(), getcwd(here, sizeof here)));
}
