/* For assembly that serves both RV32 and RV64. */
#ifndef SEMIHOST_WORDS_H
#define SEMIHOST_WORDS_H

#if __riscv_xlen == 64
#define STORE sd
#define LOAD ld
#else
#define STORE sw
#define LOAD lw
#endif
#define WORD (__riscv_xlen / 8)

#endif
