/* A part of mps3-an547.ld, for lld: see boot-at-0.ld here. */
SECTIONS { .semihost.vectors : { KEEP(*(SORT(.semihost.vectors.*))) } > ITCM }
