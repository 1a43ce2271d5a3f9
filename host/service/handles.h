/* The program's open files. A handle is the number of the service's own descriptor. Only the ones
 * that were handed out are taken, so that a bad one cannot reach the service's pipes. */
#ifndef SERVICE_HANDLES_H
#define SERVICE_HANDLES_H

#include <dirent.h>
#include <limits.h>

#include "call.h"

enum { MOST_HANDLES = 2 * SERVICE_MOST_DESCRIPTORS, REAL_NAME_SIZE = PATH_MAX + 32 };

/* A directory that is being read. */
struct listing {
    DIR *stream;
    long *places; /* For seekdir: where each entry that has been reached begins. */
    size_t reached, next;
};

/* Notes that the caller's descriptor `number` is `fd` here. */
void add_inherited(int number, int fd);
/* Its handle, until the program has taken it by note_descriptor; otherwise 0. */
int untaken_handle(int64_t number);
/* Begins with those, and the standard streams. */
void open_handles(const bool closed[3]);
/* Takes a result of open, and gives the handle. */
int add_handle(int fd);
int close_handle(int fd);
void close_all_handles(void);
/* For a child of fork, whose emulator is to have none of its files, nor its standard streams. */
void serve_files_wholly(void);
bool serves_files_wholly(void);
/* Closes all that the program has opened. What it has inherited, and not closed, is its again. */
void start_handles_afresh(void);
/* AT_FDCWD for SERVICE_NO_HANDLE, and -1 for any other number that is not a handle. */
int descriptor_of(int64_t handle);
/* Whether the handle is standard output or error, opened again by some name. */
bool is_output_again(int64_t handle);
struct listing *listing_of(int fd);

/* Notes that the program's descriptor `number` leads to the handle `fd`, or if that is -1, nowhere.
 */
void note_descriptor(int64_t number, int fd);
/* The handle that has been noted for it, or -1. */
int handle_at(int number);
/* The program's descriptors have other numbers than ours, so a name such as /dev/fd/3 must be
 * changed, into `room`. Gives any other name as it is, and null for one that leads nowhere. */
const char *real_name(const char *name, char room[REAL_NAME_SIZE]);

#endif
