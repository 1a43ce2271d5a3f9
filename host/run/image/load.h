/* From the program's file to its image. */
#ifndef RUN_LOAD_H
#define RUN_LOAD_H

#include "image.h"

/* Takes an ELF file or a program of semihost-cc, and refuses one that cannot be run truly. */
void load_image(struct image *image, const char *path);

#endif
