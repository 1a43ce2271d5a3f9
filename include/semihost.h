/* Direct access to Arm and RISC-V semihosting. Needs no C library. See docs/api.md. */
#ifndef SEMIHOST_H
#define SEMIHOST_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum semihost_operation {
    SEMIHOST_SYS_OPEN = 0x01,
    SEMIHOST_SYS_CLOSE = 0x02,
    SEMIHOST_SYS_WRITEC = 0x03,
    SEMIHOST_SYS_WRITE0 = 0x04,
    SEMIHOST_SYS_WRITE = 0x05,
    SEMIHOST_SYS_READ = 0x06,
    SEMIHOST_SYS_READC = 0x07,
    SEMIHOST_SYS_ISERROR = 0x08,
    SEMIHOST_SYS_ISTTY = 0x09,
    SEMIHOST_SYS_SEEK = 0x0a,
    SEMIHOST_SYS_FLEN = 0x0c,
    SEMIHOST_SYS_TMPNAM = 0x0d,
    SEMIHOST_SYS_REMOVE = 0x0e,
    SEMIHOST_SYS_RENAME = 0x0f,
    SEMIHOST_SYS_CLOCK = 0x10,
    SEMIHOST_SYS_TIME = 0x11,
    SEMIHOST_SYS_SYSTEM = 0x12,
    SEMIHOST_SYS_ERRNO = 0x13,
    SEMIHOST_SYS_GET_CMDLINE = 0x15,
    SEMIHOST_SYS_HEAPINFO = 0x16,
    SEMIHOST_SYS_EXIT = 0x18,
    SEMIHOST_SYS_EXIT_EXTENDED = 0x20,
    SEMIHOST_SYS_ELAPSED = 0x30,
    SEMIHOST_SYS_TICKFREQ = 0x31,
    SEMIHOST_USER_FIRST = 0x100,
    SEMIHOST_USER_LAST = 0x1ff
};

/* The modes of fopen. ":tt" is standard input in mode R, output in W and error in A. */
enum semihost_mode {
    SEMIHOST_MODE_R,
    SEMIHOST_MODE_RB,
    SEMIHOST_MODE_R_PLUS,
    SEMIHOST_MODE_R_PLUS_B,
    SEMIHOST_MODE_W,
    SEMIHOST_MODE_WB,
    SEMIHOST_MODE_W_PLUS,
    SEMIHOST_MODE_W_PLUS_B,
    SEMIHOST_MODE_A,
    SEMIHOST_MODE_AB,
    SEMIHOST_MODE_A_PLUS,
    SEMIHOST_MODE_A_PLUS_B
};

enum semihost_exit_reason { SEMIHOST_EXIT_ERROR = 0x20023, SEMIHOST_EXIT_NORMAL = 0x20026 };

enum semihost_feature { SEMIHOST_FEATURE_EXIT_EXTENDED = 1, SEMIHOST_FEATURE_STDOUT_STDERR = 2 };

/* A field that the host does not know is zero. */
struct semihost_heap_info {
    uintptr_t heap_base, heap_limit, stack_base, stack_limit;
};

/* Any operation, with its parameter as the specification has it. With no host, -1.
 * QEMU aborts on an operation that it does not know. */
intptr_t semihost_call(uintptr_t operation, uintptr_t parameter);

/* The 24 operations. Each returns the host's result as it is; -1 is a failure. */
intptr_t semihost_sys_open(const char *name, enum semihost_mode mode);
int semihost_sys_close(intptr_t handle);
void semihost_sys_writec(char byte);
void semihost_sys_write0(const char *text);
/* These two return the number of bytes NOT moved. More than `size` is a failure. */
size_t semihost_sys_write(intptr_t handle, const void *data, size_t size);
size_t semihost_sys_read(intptr_t handle, void *data, size_t size);
int semihost_sys_readc(void);
int semihost_sys_iserror(intptr_t result);
int semihost_sys_istty(intptr_t handle);
int semihost_sys_seek(intptr_t handle, uintptr_t position);
intptr_t semihost_sys_flen(intptr_t handle);
int semihost_sys_tmpnam(char *name, uint8_t id, size_t size);
int semihost_sys_remove(const char *name);
int semihost_sys_rename(const char *from, const char *to);
intptr_t semihost_sys_clock(void);
uintptr_t semihost_sys_time(void);
int semihost_sys_system(const char *command);
int semihost_sys_errno(void);
int semihost_sys_get_cmdline(char *line, size_t size);
void semihost_sys_heapinfo(struct semihost_heap_info *info);
/* A 32-bit SYS_EXIT cannot carry `status`. Both return if the host lets the program run on. */
void semihost_sys_exit(uintptr_t reason, int status);
void semihost_sys_exit_extended(uintptr_t reason, int status);
int semihost_sys_elapsed(uint64_t *ticks);
intptr_t semihost_sys_tickfreq(void);

/* The semihost_feature bits of the host's features file; 0 if it has none. */
unsigned semihost_features(void);

/* 1 if a host answers calls, 0 if the program runs alone. */
int semihost_connected(void);

/* printf to standard output, with the host doing the formatting. See docs/gdb-host.md. */
int semihost_printf(const char *format, ...) __attribute__((__format__(__printf__, 1, 2)));

/* Define both, as one recursive lock, if several tasks use files or the heap. */
void semihost_lock(void);
void semihost_unlock(void);

/* For threads and timers, in a program that has a timer's handler of its own: call this from it.
 * M profile and RISC-V only. See docs/threads.md. */
void semihost_tick(void);

/* Call this directly from a fault or trap handler of your own. If a semihosting call found no
 * debugger, it returns, and so should the handler. Otherwise it reports the crash and exits. */
#define semihost_handle_fault() __semihost_fault(__builtin_return_address(0), __builtin_dwarf_cfa())
void __semihost_fault(void *return_address, void *entry_stack);

/* The same as a whole handler, to put in a vector table or branch to. It needs no stack. */
void semihost_fault_handler(void);

#ifdef __cplusplus
}
#endif

#endif
