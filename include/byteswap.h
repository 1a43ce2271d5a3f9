/* newlib has no <byteswap.h>, which programs that find <endian.h> go on to include. */
#ifndef SEMIHOST_BYTESWAP_H
#define SEMIHOST_BYTESWAP_H

#define bswap_16(value) __builtin_bswap16(value)
#define bswap_32(value) __builtin_bswap32(value)
#define bswap_64(value) __builtin_bswap64(value)

#endif
