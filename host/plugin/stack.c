/* Every store is looked at, so it does not matter what is stored. To read the stack pointer costs
 * more, and is done only for a store that goes deeper than any before, or follows a large frame. */
#include "core.h"
#include "data.h"
#include "follow.h"
#include "peaks.h"

/* A push stores first, and moves the stack pointer afterwards. */
enum { LARGEST_PUSH = 256 };

/* The instructions that may make a frame of 64 bytes or more, by the bits that tell them. To take
 * another for one of them costs only time. */
static const struct {
    bool is_riscv;
    uint32_t mask, bits;
} frame_makers[] = {
    {false, 0xffc0, 0xb0c0},         /* sub sp, #256 and up */
    {false, 0xffe0, 0xb0a0},         /* sub sp, #128 and up */
    {false, 0xfff0, 0xb090},         /* sub sp, #64 and up */
    {false, 0xfd87, 0x4485},         /* add sp, register; mov sp, register */
    {false, 0x0f00fbef, 0x0d00f1ad}, /* sub.w sp, sp, #number */
    {false, 0x0f00fbff, 0x0d00f2ad}, /* subw sp, sp, #number */
    {false, 0x0f00fe00, 0x0d00ea00}, /* sub.w sp, add.w sp and the like, with a register */
    {false, 0x0de0f000, 0x0040d000}, /* sub sp, in Arm state */
    {false, 0x0e00f000, 0x0000d000}, /* mov sp and the like, with a register, in Arm state */
    {false, 0x0f0f00f0, 0x000d0090}, /* mla sp and mls sp, in Arm state */
    {true, 0xffa3, 0x7101},          /* c.addi16sp, below -64 */
    {true, 0xff93, 0x7101},          /* the same, with another of the number's bits clear */
    {true, 0xff8b, 0x7101},          /* and with a third */
    {true, 0xef83, 0x8102},          /* c.add sp; c.mv sp */
    {true, 0x80000fff, 0x80000113},  /* addi sp, negative */
    {true, 0x00000fff, 0x00000133},  /* add sp; sub sp */
    {true, 0xfff07fff, 0x00000113},  /* mv sp */
};

/* A store to these addresses is looked into. */
static uint64_t watched_start, watched_size;
static uint64_t floor_now;
static bool sees_core;

/* The running thread's stack, unless that is main. */
static struct {
    uint64_t floor, top;
    uint32_t *peak;
} thread;

static uint64_t present_floor(void) {
    return thread.peak ? thread.floor : floor_now;
}

static uint64_t deepest(void) {
    return thread.peak ? thread.top - *thread.peak : data->deepest_stack;
}

static void watch_unused_part(void) {
    watched_start = present_floor();
    watched_size = deepest() > watched_start ? deepest() - watched_start : 0;
}

/* The library makes this call after each switch. */
static bool enter_use_stack(struct call *call, struct call *outer) {
    static uint32_t unmeasured;
    (void)call, (void)outer;
    uint64_t id = read_argument(0);
    thread.floor = read_argument(1);
    thread.top = read_argument(2);
    unmeasured = 0;
    thread.peak = !thread.top             ? NULL
                  : id < MEASURED_THREADS ? &data->thread_peaks[id]
                                          : &unmeasured;
    watch_unused_part();
    return false;
}

void open_stack(void) {
    data->deepest_stack = data->stack_top;
    floor_now = data->stack_floor;
    sees_core = can_see_core();
    follow(USE_STACK, (struct follower){enter_use_stack, NULL});
    watch_unused_part();
}

/* A store far below the pointer is no use of the stack: start-up code may clear or paint it. */
static __attribute__((noinline)) void note_depth(uint64_t address) {
    uint64_t pointer = sees_core ? read_stack_pointer() : address;
    uint64_t floor = present_floor();
    uint64_t depth = pointer - address <= LARGEST_PUSH && address >= floor ? address : pointer;
    if (depth >= floor && depth < deepest() && thread.peak)
        *thread.peak = (uint32_t)(thread.top - depth);
    else if (depth >= floor && depth < deepest())
        data->deepest_stack = depth;
    watch_unused_part();
}

static void on_store(unsigned core, uint32_t kind, uint64_t address, void *unused) {
    (void)kind, (void)unused;
    if (address - watched_start < watched_size && !core)
        note_depth(address);
}

/* A large frame may be given up again before any store. In the middle of a block the pointer may be
 * out of date, but only by what has been done since the last access to memory. */
static void on_frame_end(unsigned core, void *unused) {
    (void)unused;
    if (watched_size == UINT64_MAX && !core)
        note_depth(read_stack_pointer());
}

/* The function may never touch the bottom of its frame. The new pointer cannot be read here, but it
 * can at the next store. */
static void on_large_frame(unsigned core, void *unused) {
    on_frame_end(core, unused);
    watched_start = 0;
    watched_size = UINT64_MAX;
}

/* A short instruction is kept from the long patterns: with the halfword after it, Thumb's
 * conditional branch often looks like Arm's `mov sp`, and would slow the hottest loops. */
static bool may_make_large_frame(uint64_t code, size_t size) {
    for (size_t i = 0; i < sizeof frame_makers / sizeof *frame_makers; i++)
        if (frame_makers[i].is_riscv == data->is_riscv &&
            (size > 2 || frame_makers[i].mask <= UINT16_MAX) &&
            (code & frame_makers[i].mask) == frame_makers[i].bits)
            return true;
    return false;
}

void watch_stack(struct instruction *instruction) {
    enum { MOV_SP_R7 = 0x46bd }; /* This ends each function at -O0, and makes no frame. */
    uint64_t code;
    qemu_plugin_register_vcpu_mem_cb(instruction, on_store, READS_REGISTERS, ON_STORES, NULL);
    if (sees_core && read_word(qemu_plugin_insn_vaddr(instruction), &code) &&
        may_make_large_frame(code, qemu_plugin_insn_size(instruction)))
        qemu_plugin_register_vcpu_insn_exec_cb(
            instruction, (uint16_t)code == MOV_SP_R7 ? on_frame_end : on_large_frame,
            READS_REGISTERS, NULL);
}

void leave_to_heap(uint64_t address) {
    if (address < data->stack_floor || address >= data->stack_top)
        return;
    floor_now = address;
    watch_unused_part();
}
