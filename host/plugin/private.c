#include "private.h"

#include "data.h"

struct cpu;
struct timer;
struct notifier {
    void (*call)(struct notifier *notifier, void *argument);
    void *links[2];
};

OPTIONAL struct cpu *qemu_get_cpu(int index);
OPTIONAL int arm_cpu_gdb_read_register(struct cpu *cpu, struct array *to, int number);
OPTIONAL int arm_cpu_gdb_write_register(struct cpu *cpu, uint8_t *from, int number);
OPTIONAL int riscv_cpu_gdb_read_register(struct cpu *cpu, struct array *to, int number);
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

bool has_private_functions(void) {
    bool has_registers = (arm_cpu_gdb_read_register && arm_cpu_gdb_write_register) ||
                         (riscv_cpu_gdb_read_register && riscv_cpu_gdb_write_register);
    return has_registers && g_byte_array_new && g_byte_array_append && qemu_get_cpu &&
           cpu_memory_rw_debug && async_run_on_cpu && cpu_stop_current && cpu_resume &&
           cpu_is_stopped && all_cpu_threads_idle && main_loop_poll_add_notifier &&
           qemu_clock_get_ns && qemu_clock_deadline_ns_all && timer_init_full && timer_mod_ns;
}

void read_register_privately(int number, struct array *to) {
    if (data->is_riscv)
        riscv_cpu_gdb_read_register(qemu_get_cpu(0), to, number);
    else
        arm_cpu_gdb_read_register(qemu_get_cpu(0), to, number);
}

void write_register_privately(int number, struct array *from) {
    if (data->is_riscv)
        riscv_cpu_gdb_write_register(qemu_get_cpu(0), from->bytes, number);
    else
        arm_cpu_gdb_write_register(qemu_get_cpu(0), from->bytes, number);
}

bool copy_memory_privately(uint64_t address, uint8_t *bytes, size_t size, bool writes) {
    return cpu_memory_rw_debug(qemu_get_cpu(0), address, bytes, size, writes) == 0;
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
