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
/* Under a linker script that is not ours, parts of it stay apart, with names that start so. */
#define RECORD_PART "semihost_record_"
/* It rises only if an older reader would take the record wrongly. */
#define RECORD_VERSION "1"

#define IN_SECTION(name, lines) ".pushsection " name ", \"\", %progbits\n" lines "\n.popsection"

/* Outside a function. The entry is there if any of this file's code is. */
#define RECORD_FACT(text) __asm__(IN_SECTION(RECORD_SECTION, ".asciz \"" text "\""))

/* Inside a function that uses the symbol, or is it. --gc-sections drops a section with an address
 * in it unless live code refers to that section. So the function does, by a relocation that changes
 * no byte. A plain reference would fail the link if a linker script discarded the section. So it is
 * a weak one, to the __start_ symbol that the linker gives a section whose name is an identifier.
 */
#if defined __arm__ || defined __riscv
#define RECORD_ADDRESS(symbol)                                                                     \
    __asm__ volatile(".weak __start_" RECORD_PART #symbol "\n"                                     \
                     ".reloc ., BFD_RELOC_NONE, __start_" RECORD_PART #symbol "\n" IN_SECTION(     \
                         RECORD_PART #symbol, ".asciz \"" #symbol ":\"\n.dc.a " #symbol))
#else
#define RECORD_ADDRESS(symbol) (void)0
#endif

#endif
