/* The part of QEMU's interface for plugins that we use. Debian installs no header for it. */
#ifndef PLUGIN_QEMU_H
#define PLUGIN_QEMU_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Null in a QEMU that lacks it. */
#define OPTIONAL __attribute__((weak))

struct block; /* Instructions that QEMU translates together. Only the first is ever jumped to. */
struct instruction;
struct scoreboard;

enum { READS_REGISTERS = 1, CHANGES_REGISTERS = 2, ON_STORES = 2, INLINE_ADD = 0 };

/* Version 7 adds the last argument of these two, which an older QEMU does not look at. It changes
 * their callbacks too: from (id, block) to (block, argument), and from (id) to (argument). */
typedef void any_call(void);
void qemu_plugin_register_vcpu_tb_trans_cb(uint64_t id, any_call *call, void *argument);
/* Drops all that has been translated, and the plugin's callbacks, and then makes the call. */
void qemu_plugin_reset(uint64_t id, any_call *call, void *argument);

size_t qemu_plugin_tb_n_insns(const struct block *block);
uint64_t qemu_plugin_tb_vaddr(const struct block *block);
struct instruction *qemu_plugin_tb_get_insn(const struct block *block, size_t index);
uint64_t qemu_plugin_insn_vaddr(const struct instruction *instruction);
size_t qemu_plugin_insn_size(const struct instruction *instruction);

void qemu_plugin_register_vcpu_tb_exec_cb(struct block *block, void (*call)(unsigned, void *),
                                          int flags, void *argument);
void qemu_plugin_register_vcpu_insn_exec_cb(struct instruction *instruction,
                                            void (*call)(unsigned, void *), int flags,
                                            void *argument);
void qemu_plugin_register_vcpu_mem_cb(struct instruction *instruction,
                                      void (*call)(unsigned, uint32_t, uint64_t, void *), int flags,
                                      int accesses, void *argument);

/* Before QEMU 9, translated code can add to any word of the plugin's. */
OPTIONAL void qemu_plugin_register_vcpu_insn_exec_inline(struct instruction *instruction,
                                                         int operation, void *word,
                                                         uint64_t amount);

/* From then on, the word must be in a scoreboard, which has an entry for each core. */
struct score {
    struct scoreboard *board;
    size_t offset;
};
OPTIONAL struct scoreboard *qemu_plugin_scoreboard_new(size_t entry_size);
OPTIONAL void *qemu_plugin_scoreboard_find(struct scoreboard *board, unsigned core);
OPTIONAL void qemu_plugin_register_vcpu_insn_exec_inline_per_vcpu(struct instruction *instruction,
                                                                  int operation, struct score word,
                                                                  uint64_t amount);

/* GLib's array, which QEMU's interface uses. */
struct array {
    uint8_t *bytes;
    unsigned count;
};
OPTIONAL struct array *g_byte_array_new(void);
OPTIONAL struct array *g_byte_array_append(struct array *array, const uint8_t *bytes,
                                           unsigned size);
OPTIONAL unsigned g_array_get_element_size(struct array *array);

/* These are for a callback of the core's, with the flag that allows it. QEMU 9.0 reads registers,
 * 9.2 reads memory, and 10.1 writes both. The result for a register was a size and is now a bool,
 * so it is left out. */
struct register_description { /* More follows, which depends on the version. */
    void *handle;
    const char *name;
};
OPTIONAL struct array *qemu_plugin_get_registers(void);
OPTIONAL void qemu_plugin_read_register(void *handle, struct array *to);
OPTIONAL void qemu_plugin_write_register(void *handle, struct array *from);
OPTIONAL bool qemu_plugin_read_memory_vaddr(uint64_t address, struct array *to, size_t size);
OPTIONAL bool qemu_plugin_write_memory_vaddr(uint64_t address, struct array *from);

#endif
