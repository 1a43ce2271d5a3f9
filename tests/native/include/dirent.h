/* Stands in for newlib's, so that the native build uses our types. */
#ifdef REAL_DIRECTORIES
#include_next <dirent.h>
#else
#include "include/sys/dirent.h"

DIR *opendir(const char *name);
struct dirent *readdir(DIR *directory);
void rewinddir(DIR *directory);
long telldir(DIR *directory);
void seekdir(DIR *directory, long offset);
int closedir(DIR *directory);
DIR *fdopendir(int fd);
int dirfd(DIR *directory);
#endif
