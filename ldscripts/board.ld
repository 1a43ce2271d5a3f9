/* What a board's script includes, after it has given the regions FLASH and RAM. */
EXTERN(__semihost_more_vectors)
INCLUDE semihost/family.ld
