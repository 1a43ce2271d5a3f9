/* Our other files. This program is in PREFIX/bin, wherever the prefix has been moved. */
#ifndef COMMON_PREFIX_H
#define COMMON_PREFIX_H

#define PLUGIN_PATH "lib/semihost-plugin.so"

/* By which the prefix is found, on a system without /proc. */
extern const char *own_name;

/* On the heap. */
char *installed_path(const char *within_prefix);

#endif
