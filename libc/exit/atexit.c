#include "libc/exit/atexit.h"
#include "protocol/memory.h"
#include "syscalls/call.h"

void __libc_fini_array(void) __attribute__((weak));

enum kind { ATEXIT, ON_EXIT, CXA_ATEXIT }; /* As newlib numbers them. */
enum { STATIC_ENTRIES = 8 };

struct entry {
    struct entry *next;
    void (*function)(void);
    void *argument, *module;
    enum kind kind;
};

static struct entry *newest;
static int exit_status;

int __wrap___register_exitproc(int kind, void (*function)(void), void *argument, void *module);
int __cxa_atexit(void (*function)(void *), void *argument, void *module);

/* The first few are static, so that they work with no heap. None is ever freed. */
int __wrap___register_exitproc(int kind, void (*function)(void), void *argument, void *module) {
    static struct entry first[STATIC_ENTRIES];
    static uint8_t used;
    if (function == __libc_fini_array) /* From other start-up code. They are run in any case. */
        return 0;
    __semihost_lock();
    struct entry *entry =
        used < STATIC_ENTRIES ? &first[used++] : __semihost_allocate(sizeof *entry);
    if (entry) {
        *entry = (struct entry){newest, function, argument, module, kind};
        newest = entry;
    }
    __semihost_unlock();
    return entry ? 0 : -1;
}

OVERRIDABLE int __cxa_atexit(void (*function)(void *), void *argument, void *module) {
    return __wrap___register_exitproc(CXA_ATEXIT, (void (*)(void))function, argument, module);
}

/* nano has this in the same object as its __cxa_atexit, which it would otherwise bring in. */
OVERRIDABLE const void *const __cxa_atexit_dummy;

#ifdef __arm__
int __aeabi_atexit(void *argument, void (*function)(void *), void *module);

OVERRIDABLE int __aeabi_atexit(void *argument, void (*function)(void *), void *module) {
    return __cxa_atexit(function, argument, module);
}
#endif

static struct entry *take_newest(void *module) {
    struct entry **link = &newest;
    while (*link && module && (*link)->module != module)
        link = &(*link)->next;
    struct entry *entry = *link;
    if (entry)
        *link = entry->next;
    return entry;
}

void __semihost_run_exit_functions(int status, void *module) {
    exit_status = status;
    for (struct entry *entry; (entry = take_newest(module));) {
        if (entry->kind == ATEXIT)
            entry->function();
        else if (entry->kind == ON_EXIT)
            ((void (*)(int, void *))entry->function)(status, entry->argument);
        else
            ((void (*)(void *))entry->function)(entry->argument);
    }
}

/* The destructors run after the list has, and may add to it. This one runs last of them all. */
static void run_late_entries(void) {
    __semihost_run_exit_functions(exit_status, NULL);
}

__attribute__((section(".fini_array.00000"),
               used)) static void (*const last)(void) = run_late_entries;
