#include "core.h"

#include <string.h>

#include "data.h"
#include "private.h"

enum role { FIRST_ARGUMENT, STACK_POINTER = 3, RETURN_ADDRESS, ROLES };

/* GDB's numbers for them: Arm's, and then RISC-V's. */
static const int numbers[2][ROLES] = {{0, 1, 2, 13, 14}, {10, 11, 12, 2, 1}};
enum { XPSR = 25 };

bool can_see_core_publicly(void) {
    return qemu_plugin_get_registers && qemu_plugin_read_register &&
           qemu_plugin_read_memory_vaddr && g_byte_array_new && g_byte_array_append &&
           g_array_get_element_size;
}

bool can_see_core(void) {
    return can_see_core_publicly() || data->may_use_private;
}

/* Only the first core's callbacks read registers, but any core's may read memory. */
static struct array *empty_array(void) {
    static _Thread_local struct array *array;
    if (!array)
        array = g_byte_array_new();
    array->count = 0;
    return array;
}

static uint64_t decode(const uint8_t *bytes) {
    uint64_t value = 0;
    for (int i = data->word_size - 1; i >= 0; i--)
        value = value << 8 | bytes[i];
    return value;
}

static struct array *encode(uint64_t value) {
    uint8_t bytes[8];
    for (int i = 0; i < 8; i++)
        bytes[i] = (uint8_t)(value >> 8 * i);
    return g_byte_array_append(empty_array(), bytes, sizeof bytes);
}

/* QEMU lists the general registers first, in GDB's order. The xPSR follows Arm's 16. */
static void *handle_of(int number) {
    static struct array *list;
    if (!list)
        list = qemu_plugin_get_registers();
    size_t size = g_array_get_element_size(list);
    size_t index = number == XPSR && !data->is_riscv ? 16 : number;
    const struct register_description *first = (const void *)list->bytes;
    if (index >= list->count || strcmp(first->name, data->is_riscv ? "zero" : "r0") != 0)
        give_up("cannot find the core's registers");
    return ((const struct register_description *)(list->bytes + index * size))->handle;
}

uint64_t read_general_register(int number) {
    struct array *array = empty_array();
    if (can_see_core_publicly())
        qemu_plugin_read_register(handle_of(number), array);
    else
        read_register_privately(number, array);
    if (array->count < data->word_size)
        give_up("cannot read the core's registers");
    return decode(array->bytes);
}

static uint64_t read_register(enum role role) {
    return read_general_register(numbers[data->is_riscv][role]);
}

unsigned read_exception_number(void) {
    return read_general_register(XPSR) & 0x1ff;
}

uint64_t read_argument(int index) {
    return read_register(FIRST_ARGUMENT + index);
}

uint64_t read_stack_pointer(void) {
    return read_register(STACK_POINTER);
}

uint64_t read_return_address(void) {
    return read_register(RETURN_ADDRESS) & ~(uint64_t)1;
}

void write_result(uint64_t value) {
    struct array *array = encode(value);
    if (qemu_plugin_write_register)
        qemu_plugin_write_register(handle_of(numbers[data->is_riscv][FIRST_ARGUMENT]), array);
    else
        write_register_privately(numbers[data->is_riscv][FIRST_ARGUMENT], array);
}

bool read_word(uint64_t address, uint64_t *value) {
    struct array *array = encode(0);
    bool is_there = can_see_core_publicly()
                        ? qemu_plugin_read_memory_vaddr(address, array, data->word_size)
                        : copy_memory_privately(address, array->bytes, data->word_size, false);
    *value = is_there ? decode(array->bytes) : 0;
    return is_there;
}

void write_64_bits(uint64_t address, uint64_t value) {
    struct array *array = encode(value);
    if (qemu_plugin_write_memory_vaddr)
        qemu_plugin_write_memory_vaddr(address, array);
    else
        copy_memory_privately(address, array->bytes, array->count, true);
}
