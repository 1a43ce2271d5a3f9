#ifndef CHECKSUM_H
#define CHECKSUM_H

#include <stdint.h>
#include <stdio.h>

/* The CRC-32 of the rest of a stream. */
uint32_t checksum(FILE *stream);

#endif
