/* newlib has no <endian.h>. */
#ifndef SEMIHOST_ENDIAN_H
#define SEMIHOST_ENDIAN_H

#include <machine/endian.h>
#include <stdint.h>

#define __LITTLE_ENDIAN _LITTLE_ENDIAN
#define __BIG_ENDIAN 4321
#define __PDP_ENDIAN 3412
#define __BYTE_ORDER _BYTE_ORDER

#if _BYTE_ORDER == _LITTLE_ENDIAN
#define __semihost_little(bits, value) ((uint##bits##_t)(value))
#define __semihost_big(bits, value) __builtin_bswap##bits(value)
#else
#define __semihost_little(bits, value) __builtin_bswap##bits(value)
#define __semihost_big(bits, value) ((uint##bits##_t)(value))
#endif

#define htole16(value) __semihost_little(16, value)
#define htole32(value) __semihost_little(32, value)
#define htole64(value) __semihost_little(64, value)
#define htobe16(value) __semihost_big(16, value)
#define htobe32(value) __semihost_big(32, value)
#define htobe64(value) __semihost_big(64, value)
#define le16toh(value) htole16(value)
#define le32toh(value) htole32(value)
#define le64toh(value) htole64(value)
#define be16toh(value) htobe16(value)
#define be32toh(value) htobe32(value)
#define be64toh(value) htobe64(value)

#endif
