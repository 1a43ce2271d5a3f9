/* On Linux this header has no BIG_ENDIAN, so a program may use that name for a setting of its own.
 */
#include <sys/features.h>

#if defined(__semihost_posix__) && __SEMIHOST_ADDS && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#pragma push_macro("BIG_ENDIAN")
#include_next <stdio.h>
#pragma pop_macro("BIG_ENDIAN")
#else
#include_next <stdio.h>
#endif

/* newlib has getline and getdelim under other names only. See <sys/features.h> for the condition.
 */
#if !defined(SEMIHOST_STDIO_H) && __SEMIHOST_DECLARE_ALL && __POSIX_VISIBLE >= 200809
#define SEMIHOST_STDIO_H
__BEGIN_DECLS
ssize_t getline(char **, size_t *, FILE *);
ssize_t getdelim(char **, size_t *, int, FILE *);
__END_DECLS
#endif
