/* Comes first in the default script of an M-profile board that boots from address 0.
 *
 * qemu-arm is to run the same image, and Linux lets it map nothing below 64 KiB. It goes by the
 * addresses at which sections run, and needs no vectors, where a board goes by those at which they
 * are loaded. So the code starts at 64 KiB, and our vectors are only loaded at 0. A table of the
 * program's own really is there, and then ours is not used.
 *
 * The vectors have a region of their own. Otherwise a section that is placed by --section-start
 * would be loaded 64 KiB too low, as they are. */
MEMORY { SEMIHOST_VECTORS : ORIGIN = 64K, LENGTH = 64K }
SECTIONS
{
    .own_vectors 0 : { INCLUDE semihost/first.ld }
    .semihost.vectors 64K
        : AT(SIZEOF(.own_vectors) || (DEFINED(__semihost_placed) ? !__semihost_placed : 0) ? 64K : 0) {
        KEEP(*(SORT(.semihost.vectors.*)))
    } > SEMIHOST_VECTORS
    __semihost_text_start = ADDR(.semihost.vectors) + SIZEOF(.semihost.vectors);
}
