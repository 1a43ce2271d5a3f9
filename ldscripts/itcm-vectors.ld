/* A part of mps3-an547.ld, for GNU ld. Our vectors are only loaded at 0, for qemu-arm's sake: see
 * boot-at-0.ld. */
MEMORY { SEMIHOST_VECTORS : ORIGIN = 64K, LENGTH = 64K }
SECTIONS
{
    .semihost.vectors 64K : AT(SIZEOF(.vectors) ? 64K : 0) { KEEP(*(SORT(.semihost.vectors.*))) } > SEMIHOST_VECTORS
}
