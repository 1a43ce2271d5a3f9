/* Portable programs take a system whose O_BINARY is not 0 for DOS, and call setmode there. */
#include_next <sys/fcntl.h>

#if __SEMIHOST_ADDS && defined(O_BINARY)
#undef O_BINARY
#define O_BINARY 0
#endif
