/* newlib has getline and getdelim under other names only. See <sys/features.h> for the condition.
 */
#include_next <stdio.h>

#if !defined(SEMIHOST_STDIO_H) && __SEMIHOST_DECLARE_ALL && __POSIX_VISIBLE >= 200809
#define SEMIHOST_STDIO_H
__BEGIN_DECLS
ssize_t getline(char **, size_t *, FILE *);
ssize_t getdelim(char **, size_t *, int, FILE *);
__END_DECLS
#endif
