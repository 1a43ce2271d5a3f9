#include "core.h"

#include "data.h"
#include "qemu.h"

struct cpu;
struct timer;
struct byte_array { /* GLib's. */
    uint8_t *bytes;
    unsigned size;
};

struct notifier {
    void (*call)(struct notifier *notifier, void *argument);
    void *links[2];
};

OPTIONAL struct byte_array *g_byte_array_new(void);
OPTIONAL struct cpu *qemu_get_cpu(int index);
OPTIONAL int arm_cpu_gdb_read_register(struct cpu *cpu, struct byte_array *to, int number);
OPTIONAL int arm_cpu_gdb_write_register(struct cpu *cpu, uint8_t *from, int number);
OPTIONAL int riscv_cpu_gdb_read_register(struct cpu *cpu, struct byte_array *to, int number);
OPTIONAL int riscv_cpu_gdb_write_register(struct cpu *cpu, uint8_t *from, int number);
OPTIONAL int cpu_memory_rw_debug(struct cpu *cpu, uint64_t address, void *bytes, uint64_t size,
                                 bool writes);
OPTIONAL void async_run_on_cpu(struct cpu *cpu, void (*call)(struct cpu *, void *), void *argument);
OPTIONAL void cpu_stop_current(void);
OPTIONAL void cpu_resume(struct cpu *cpu);
OPTIONAL bool cpu_is_stopped(struct cpu *cpu);
OPTIONAL bool all_cpu_threads_idle(void);
OPTIONAL void main_loop_poll_add_notifier(struct notifier *notifier);
OPTIONAL int64_t qemu_clock_get_ns(int clock);
OPTIONAL int64_t qemu_clock_deadline_ns_all(int clock, int kinds);
OPTIONAL void timer_init_full(struct timer *timer, void *group, int clock, int scale, int kind,
                              void (*call)(void *), void *argument);
OPTIONAL void timer_mod_ns(struct timer *timer, int64_t time);

/* An external timer is the host's business, such as the network's. A timer has 48 bytes today. */
enum { VIRTUAL_CLOCK = 1, EXTERNAL_TIMERS = 1, ROOM_FOR_TIMER = 512 };
enum { ARM_SP = 13, ARM_LR = 14, RISCV_RA = 1, RISCV_SP = 2, RISCV_A0 = 10 };

bool can_see_core(void) {
    bool has_registers = (arm_cpu_gdb_read_register && arm_cpu_gdb_write_register) ||
                         (riscv_cpu_gdb_read_register && riscv_cpu_gdb_write_register);
    return has_registers && g_byte_array_new && qemu_get_cpu && cpu_memory_rw_debug &&
           async_run_on_cpu && cpu_stop_current && cpu_resume && cpu_is_stopped &&
           all_cpu_threads_idle && main_loop_poll_add_notifier && qemu_clock_get_ns &&
           qemu_clock_deadline_ns_all && timer_init_full && timer_mod_ns;
}

static uint64_t decode(const uint8_t *bytes) {
    uint64_t value = 0;
    for (int i = data->word_size - 1; i >= 0; i--)
        value = value << 8 | bytes[i];
    return value;
}

static void encode(uint8_t bytes[8], uint64_t value) {
    for (int i = 0; i < 8; i++)
        bytes[i] = (uint8_t)(value >> 8 * i);
}

static uint64_t read_register(int arm, int riscv) {
    static struct byte_array *array;
    if (!array)
        array = g_byte_array_new();
    array->size = 0;
    if (data->is_riscv)
        riscv_cpu_gdb_read_register(qemu_get_cpu(0), array, riscv);
    else
        arm_cpu_gdb_read_register(qemu_get_cpu(0), array, arm);
    return decode(array->bytes);
}

uint64_t read_argument(int index) {
    return read_register(index, RISCV_A0 + index);
}

uint64_t read_stack_pointer(void) {
    return read_register(ARM_SP, RISCV_SP);
}

uint64_t read_return_address(void) {
    return read_register(ARM_LR, RISCV_RA) & ~(uint64_t)1;
}

void write_result(uint64_t value) {
    uint8_t bytes[8];
    encode(bytes, value);
    if (data->is_riscv)
        riscv_cpu_gdb_write_register(qemu_get_cpu(0), bytes, RISCV_A0);
    else
        arm_cpu_gdb_write_register(qemu_get_cpu(0), bytes, 0);
}

bool read_word(uint64_t address, uint64_t *value) {
    uint8_t bytes[8] = {0};
    bool is_there =
        cpu_memory_rw_debug(qemu_get_cpu(0), address, bytes, data->word_size, false) == 0;
    *value = decode(bytes);
    return is_there;
}

void write_64_bits(uint64_t address, uint64_t value) {
    uint8_t bytes[8];
    encode(bytes, value);
    cpu_memory_rw_debug(qemu_get_cpu(0), address, bytes, sizeof bytes, true);
}

static void make_call(struct cpu *cpu, void *call) {
    (void)cpu;
    ((void (*)(void))call)();
}

void after_block(void (*call)(void)) {
    async_run_on_cpu(qemu_get_cpu(0), make_call, (void *)call);
}

int64_t read_clock(void) {
    return qemu_clock_get_ns(VIRTUAL_CLOCK);
}

int64_t time_to_next_timer(void) {
    return qemu_clock_deadline_ns_all(VIRTUAL_CLOCK, ~EXTERNAL_TIMERS);
}

static void set_timer(struct timer **timer, int64_t time, void (*call)(void *)) {
    if (!*timer) {
        *timer = allocate(ROOM_FOR_TIMER);
        timer_init_full(*timer, NULL, VIRTUAL_CLOCK, 1, 0, call, NULL);
    }
    timer_mod_ns(*timer, time);
}

static void (*after_rest)(void);

static void wake(void *unused) {
    (void)unused;
    after_rest();
    cpu_resume(qemu_get_cpu(0));
}

/* With -icount sleep=off, QEMU moves the clock on to the next timer whenever no core can run. */
void rest_until(int64_t time, void (*call)(void)) {
    static struct timer *timer;
    after_rest = call;
    set_timer(&timer, time, wake);
    cpu_stop_current();
}

static void do_nothing(void *unused) {
    (void)unused;
}

void set_empty_timer(int64_t time) {
    static struct timer *timer;
    set_timer(&timer, time, do_nothing);
}

static void (*when_idle)(void);

static void on_poll(struct notifier *notifier, void *poll) {
    enum { POLL_IS_OVER = 2 }; /* Only then does QEMU's main loop hold its lock to the end. */
    (void)notifier;
    if (*(const int *)poll == POLL_IS_OVER && qemu_get_cpu(0) && all_cpu_threads_idle())
        when_idle();
}

void call_when_idle(void (*call)(void)) {
    static struct notifier notifier = {.call = on_poll};
    when_idle = call;
    main_loop_poll_add_notifier(&notifier);
}

bool is_stopped(void) {
    return cpu_is_stopped(qemu_get_cpu(0));
}
