/* C++'s new and delete, by the names that the compiler gives them. An exception can pass through.
 */
#include "libc/asan/blocks.h"
#include "libc/asan/report.h"
#include "libc/asan/wrapper.h"

/* A block from new[] may come to the plain delete by way of delete[], so it is checked only once.
 * One from malloc may be from an operator new of the program's, which the linker cannot wrap. */
static void note_delete(void *start, enum origin origin, uintptr_t pc) {
    struct block *block = block_at(start);
    if (block && !block->freed_at && block->origin != FROM_MALLOC && block->origin != origin)
        __semihost_report_free((uintptr_t)start, "alloc-dealloc-mismatch", pc);
    __semihost_note_release(start, pc);
}

#define NEW(name, origin)                                                                          \
    WRAPPER(void *, name, size_t size) {                                                           \
        return __semihost_note_allocation(__real_##name(size), origin, CALLER);                    \
    }

#define NEW_WITHOUT_THROW(name, origin)                                                            \
    WRAPPER(void *, name, size_t size, const void *tag) {                                          \
        return __semihost_note_allocation(__real_##name(size, tag), origin, CALLER);               \
    }

#define DELETE(name, origin)                                                                       \
    WRAPPER(void, name, void *start) {                                                             \
        note_delete(start, origin, CALLER);                                                        \
        __real_##name(start);                                                                      \
    }

#define DELETE_WITH_SIZE(name, origin)                                                             \
    WRAPPER(void, name, void *start, size_t size) {                                                \
        note_delete(start, origin, CALLER);                                                        \
        __real_##name(start, size);                                                                \
    }

DELETE(_ZdlPv, FROM_NEW)
DELETE(_ZdaPv, FROM_NEW_ARRAY)
#if __SIZEOF_SIZE_T__ == 8
NEW(_Znwm, FROM_NEW)
NEW(_Znam, FROM_NEW_ARRAY)
NEW_WITHOUT_THROW(_ZnwmRKSt9nothrow_t, FROM_NEW)
NEW_WITHOUT_THROW(_ZnamRKSt9nothrow_t, FROM_NEW_ARRAY)
DELETE_WITH_SIZE(_ZdlPvm, FROM_NEW)
DELETE_WITH_SIZE(_ZdaPvm, FROM_NEW_ARRAY)
#else
NEW(_Znwj, FROM_NEW)
NEW(_Znaj, FROM_NEW_ARRAY)
NEW_WITHOUT_THROW(_ZnwjRKSt9nothrow_t, FROM_NEW)
NEW_WITHOUT_THROW(_ZnajRKSt9nothrow_t, FROM_NEW_ARRAY)
DELETE_WITH_SIZE(_ZdlPvj, FROM_NEW)
DELETE_WITH_SIZE(_ZdaPvj, FROM_NEW_ARRAY)
#endif
