#include "checksum.h"

uint32_t checksum(FILE *stream) {
    uint32_t crc = UINT32_MAX;
    for (int byte; (byte = getc(stream)) != EOF;) {
        crc ^= (uint32_t)byte;
        for (int bit = 0; bit < 8; bit++)
            crc = crc & 1 ? crc >> 1 ^ 0xedb88320 : crc >> 1;
    }
    return ~crc;
}
