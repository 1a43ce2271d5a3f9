/* Stands in for newlib's, so that the native build uses our types. */
#include "include/sys/dirent.h"

DIR *opendir(const char *name);
struct dirent *readdir(DIR *directory);
void rewinddir(DIR *directory);
long telldir(DIR *directory);
void seekdir(DIR *directory, long offset);
int closedir(DIR *directory);
