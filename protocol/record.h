/* What an image tells semihost-run and the GDB host of itself. The record is a section that is not
 * loaded, so it costs no flash, and strip leaves it. Any object may add entries, in any order.
 *
 * An entry is a text with its zero byte: a fact such as "service", or a setting such as
 * "libc=nano". One that ends in a colon is a symbol's name, and is followed by that symbol's
 * address, in a word of the target's; 0 means that it is not linked. A reader passes over empty
 * entries, and those that it does not know. docs/building.md lists them all. */
#ifndef SEMIHOST_RECORD_H
#define SEMIHOST_RECORD_H

#define RECORD_SECTION ".semihost.record"
/* It rises only if an older reader would take the record wrongly. */
#define RECORD_VERSION "1"

#define IN_RECORD(lines) ".pushsection " RECORD_SECTION ", \"\", %progbits\n" lines "\n.popsection"

/* Outside a function. The entry is there if any of this file's code is. */
#define RECORD_FACT(text) __asm__(IN_RECORD(".asciz \"" text "\""))

/* Inside a function that uses the symbol, or is it. --gc-sections drops a section with an address
 * in it unless live code refers to that section. So the function does, by a relocation that changes
 * no byte. A file may do this in one function only, and then has no RECORD_FACT. */
#if defined __arm__ || defined __riscv
#define RECORD_ADDRESS(symbol)                                                                     \
    __asm__ volatile(                                                                              \
        ".reloc ., BFD_RELOC_NONE, 9f\n" IN_RECORD("9: .asciz \"" #symbol ":\"\n.dc.a " #symbol))
#else
#define RECORD_ADDRESS(symbol) (void)0
#endif

#endif
