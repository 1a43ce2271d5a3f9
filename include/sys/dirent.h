/* The types behind newlib's <dirent.h>, whose own copy of this file is an #error. */
#ifndef SEMIHOST_SYS_DIRENT_H
#define SEMIHOST_SYS_DIRENT_H

#include <sys/types.h>

#define _DIRENT_HAVE_D_TYPE
#define MAXNAMLEN 255

#define DT_UNKNOWN 0
#define DT_FIFO 1
#define DT_CHR 2
#define DT_DIR 4
#define DT_BLK 6
#define DT_REG 8
#define DT_LNK 10
#define DT_SOCK 12

#if __SEMIHOST_DECLARE_ALL && __MISC_VISIBLE && !defined(IFTODT)
#define DT_WHT 14
#define IFTODT(mode) ((mode) >> 12 & 0xf)
#define DTTOIF(type) ((type) << 12)
#define d_fileno d_ino
#endif

struct dirent {
    ino_t d_ino;
    unsigned char d_type;
    char d_name[MAXNAMLEN + 1];
};

typedef struct __semihost_directory DIR;

#endif
