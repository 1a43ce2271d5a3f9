/* From the program's file to its image. */
#ifndef RUN_LOAD_H
#define RUN_LOAD_H

#include "image.h"

/* Takes an ELF file or a program of semihost-cc, and refuses one that cannot be run truly. */
void load_image(struct image *image, const char *path);
/* For a program of semihost-cc at `path`: uses the ELF file beside it in place of a copy, if they
 * are the same. That file changes when the program is built again. */
void prefer_file_beside(struct image *image, const char *path);

#endif
