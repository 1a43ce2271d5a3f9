/* newlib has 16 bits for a device, an inode, a user and a group, where Linux has 32 or 64. */
#ifndef SERVICE_IDENTITY_H
#define SERVICE_IDENTITY_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/stat.h>

/* Cutting the numbers short would give two files the same pair. So file systems, and the files of
 * each, are numbered from 1 as the program meets them. False, with EOVERFLOW, when none is left. */
bool identify_file(const struct stat *status, uint16_t *device, uint16_t *inode);
/* The same number for an entry of a directory. It cannot fail. */
uint16_t identify_entry(dev_t device, ino_t inode);
/* To be called when a name of this file has been removed, so that its number can be used again. */
void note_removal(const struct stat *before);

/* As in Linux's own 16-bit calls, an id that does not fit is 65534. */
uint16_t id_for_target(unsigned id);
/* The way back. If the program's `own` id does not fit, 65534 means that one. */
unsigned id_for_host(int64_t id, unsigned own);

#endif
