#include <dirent.h>
#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "check.h"

int main(void) {
    CHECK(system(NULL) == 0);
    CHECK(system("touch made") == -1 && errno == ENOSYS);
    CHECK(mkdir("made", 0755) == -1 && errno == ENOSYS);
    CHECK(!opendir(".") && errno == ENOSYS);
    CHECK(!getcwd(NULL, 0) && errno == ENOSYS);
    CHECK(chdir("empty") == -1 && errno == ENOSYS);
    CHECK(truncate("file", 1) == -1 && errno == ENOSYS);
    CHECK(truncate("file", 0) == 0 && truncate("file", 2) == 0 && rmdir("empty") == 0);
    return 0;
}
