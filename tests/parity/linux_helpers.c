// Small functions and macros that programs for Linux count on.
// needs: service
#define _GNU_SOURCE
#include <complex.h>
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <paths.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/timeb.h>
#include <time.h>
#include <unistd.h>

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

static void show_memory(void) {
    char *page = mmap(NULL, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    printf("%d\n", mprotect(page, 4096, PROT_READ | PROT_WRITE));
    page[0] = 1;
    printf("%d\n", mprotect(page + 1, 1, PROT_READ | PROT_WRITE) == -1 && errno == EINVAL);
    printf("%d\n", mprotect(page, 1, 0x100) == -1 && errno == EINVAL);
    printf("%d\n", mprotect(page, 0, PROT_NONE));
    void *block = valloc(10);
    printf("%d\n", block && (uintptr_t)block % 4096 == 0);
    free(block);
}

static void show_limits(void) {
    const int names[] = {_SC_VERSION,        _SC_GETPW_R_SIZE_MAX, _SC_GETGR_R_SIZE_MAX,
                         _SC_IOV_MAX,        _SC_HOST_NAME_MAX,    _SC_LINE_MAX,
                         _SC_LOGIN_NAME_MAX, _SC_NGROUPS_MAX,      _SC_TTY_NAME_MAX};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        printf("%ld ", sysconf(names[i]));
    struct rlimit locked, resident;
    printf("%d ", getrlimit(RLIMIT_MEMLOCK, &locked) | getrlimit(RLIMIT_RSS, &resident));
    printf("%x %x %d\n", (unsigned)locked.rlim_cur, (unsigned)resident.rlim_cur,
           sysconf(_SC_ARG_MAX) >= 131072);
}

static void show_macros(void) {
    struct stat status;
    stat(_PATH_DEVNULL, &status);
    printf("%u %u %d %d\n", major(status.st_rdev), minor(status.st_rdev),
           status.st_rdev == makedev(1, 3), S_TYPEISSHM(&status));
    printf("%d %d\n", IFTODT(status.st_mode) == DT_CHR, DTTOIF(DT_DIR) == S_IFDIR);
    unsigned char bits[2] = {0xff, 0};
    setbit(bits, 10);
    clrbit(bits, 1);
    printf("%x %x %d %d\n", bits[0], bits[1], isset(bits, 10), isclr(bits, 1));
    printf("%d %d %d %d %d\n", roundup(13, 6), roundup(12, 6), powerof2(64), powerof2(65),
           MAXHOSTNAMELEN);
    printf("%d\n", EDEADLOCK == EDEADLK);
#if !defined(__clang__) || !defined(__linux__) // glibc has it for GCC alone.
    printf("%d\n", (int)creal(CMPLX(2, INFINITY)));
#endif
}

int main(void) {
    show_memory();
    show_limits();
    show_macros();
    for (int interrupts = 0; interrupts < 2; interrupts++) {
        struct sigaction action;
        printf("%d ", siginterrupt(SIGUSR1, interrupts));
        sigaction(SIGUSR1, NULL, &action);
        printf("%d\n", !(action.sa_flags & SA_RESTART));
    }
    printf("%d\n", siginterrupt(1000, 1));
    struct timeb now;
    printf("%d ", ftime(&now));
    printf("%d %d\n", labs((long)(time(NULL) - now.time)) < 30, now.millitm < 1000);
}
