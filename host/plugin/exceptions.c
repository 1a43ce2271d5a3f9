#include "exceptions.h"

#include "core.h"
#include "data.h"

/* The core's state is not known here, so none of Arm's may look like a usual one of Thumb's. */
static const struct {
    bool is_riscv;
    uint32_t mask, bits;
    int kind, register_shift;
} patterns[] = {
    {false, 0xffffffff, 0xe1b0f00e, LEAVES_HANDLER, 0}, /* movs pc, lr */
    {false, 0xffffff00, 0xe25ef000, LEAVES_HANDLER, 0}, /* subs pc, lr, #number */
    {false, 0xfe50a000, 0xe8508000, LEAVES_HANDLER, 0}, /* ldm with pc and ^ */
    {false, 0xfe50ffff, 0xf8100a00, LEAVES_HANDLER, 0}, /* rfe */
    {false, 0xff00ffff, 0x8f00f3de, LEAVES_HANDLER, 0}, /* subs pc, lr, in Thumb state */
    {false, 0xfffffe50, 0xc000e810, LEAVES_HANDLER, 0}, /* rfe, in Thumb state */
    {false, 0xffff0fff, 0xee0c0f10, SETS_VECTORS, 12},  /* mcr to VBAR */
    {false, 0x0fffffff, 0x0f10ee0c, SETS_VECTORS, 28},  /* the same, in Thumb state */
    {true, 0xffffffff, 0x30200073, LEAVES_HANDLER, 0},  /* mret */
    {true, 0xfff0707f, 0x30501073, SETS_VECTORS, 15},   /* csrw mtvec */
};

enum { ARM_VECTORS = 7, RISCV_VECTORS = 12, VECTOR_BYTES = 4 };

static uint64_t vectors_start, vectors_size;

struct ending ending_of(const struct instruction *instruction) {
    uint64_t code;
    if (data->is_m_profile || qemu_plugin_insn_size(instruction) != 4 ||
        !read_word(qemu_plugin_insn_vaddr(instruction), &code))
        return (struct ending){PLAIN, 0};
    for (size_t i = 0; i < sizeof patterns / sizeof *patterns; i++)
        if (patterns[i].is_riscv == data->is_riscv && (code & patterns[i].mask) == patterns[i].bits)
            return (struct ending){patterns[i].kind, (int)(code >> patterns[i].register_shift) &
                                                         (data->is_riscv ? 31 : 15)};
    return (struct ending){PLAIN, 0};
}

/* Arm's first is for a reset, and is left out. */
void reset_vectors(void) {
    vectors_start = VECTOR_BYTES;
    vectors_size = data->is_riscv || data->is_m_profile ? 0 : ARM_VECTORS * VECTOR_BYTES;
}

void set_vectors(struct ending ending) {
    uint64_t value = read_general_register(ending.source);
    vectors_start = data->is_riscv ? value & ~(uint64_t)3 : value + VECTOR_BYTES;
    if (data->is_riscv)
        vectors_size = value & 1 ? RISCV_VECTORS * VECTOR_BYTES : 1;
}

bool is_vector(uint64_t address) {
    return address - vectors_start < vectors_size;
}
