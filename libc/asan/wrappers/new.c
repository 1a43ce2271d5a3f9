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

/* The extra argument is std::nothrow or an alignment, and for delete a size or an alignment. */
#define NEW_WITH_EXTRA(name, origin)                                                               \
    WRAPPER(void *, name, size_t size, uintptr_t extra) {                                          \
        return __semihost_note_allocation(__real_##name(size, extra), origin, CALLER);             \
    }

#define DELETE(name, origin)                                                                       \
    WRAPPER(void, name, void *start) {                                                             \
        note_delete(start, origin, CALLER);                                                        \
        __real_##name(start);                                                                      \
    }

#define DELETE_WITH_EXTRA(name, origin)                                                            \
    WRAPPER(void, name, void *start, uintptr_t extra) {                                            \
        note_delete(start, origin, CALLER);                                                        \
        __real_##name(start, extra);                                                               \
    }

#define DELETE_WITH_BOTH(name, origin)                                                             \
    WRAPPER(void, name, void *start, size_t size, size_t alignment) {                              \
        note_delete(start, origin, CALLER);                                                        \
        __real_##name(start, size, alignment);                                                     \
    }

DELETE(_ZdlPv, FROM_NEW)
DELETE(_ZdaPv, FROM_NEW_ARRAY)
DELETE_WITH_EXTRA(_ZdlPvSt11align_val_t, FROM_NEW)
DELETE_WITH_EXTRA(_ZdaPvSt11align_val_t, FROM_NEW_ARRAY)
#if __SIZEOF_SIZE_T__ == 8
NEW(_Znwm, FROM_NEW)
NEW(_Znam, FROM_NEW_ARRAY)
NEW_WITH_EXTRA(_ZnwmRKSt9nothrow_t, FROM_NEW)
NEW_WITH_EXTRA(_ZnamRKSt9nothrow_t, FROM_NEW_ARRAY)
DELETE_WITH_EXTRA(_ZdlPvm, FROM_NEW)
DELETE_WITH_EXTRA(_ZdaPvm, FROM_NEW_ARRAY)
NEW_WITH_EXTRA(_ZnwmSt11align_val_t, FROM_NEW)
NEW_WITH_EXTRA(_ZnamSt11align_val_t, FROM_NEW_ARRAY)
DELETE_WITH_BOTH(_ZdlPvmSt11align_val_t, FROM_NEW)
DELETE_WITH_BOTH(_ZdaPvmSt11align_val_t, FROM_NEW_ARRAY)
#else
NEW(_Znwj, FROM_NEW)
NEW(_Znaj, FROM_NEW_ARRAY)
NEW_WITH_EXTRA(_ZnwjRKSt9nothrow_t, FROM_NEW)
NEW_WITH_EXTRA(_ZnajRKSt9nothrow_t, FROM_NEW_ARRAY)
DELETE_WITH_EXTRA(_ZdlPvj, FROM_NEW)
DELETE_WITH_EXTRA(_ZdaPvj, FROM_NEW_ARRAY)
NEW_WITH_EXTRA(_ZnwjSt11align_val_t, FROM_NEW)
NEW_WITH_EXTRA(_ZnajSt11align_val_t, FROM_NEW_ARRAY)
DELETE_WITH_BOTH(_ZdlPvjSt11align_val_t, FROM_NEW)
DELETE_WITH_BOTH(_ZdaPvjSt11align_val_t, FROM_NEW_ARRAY)
#endif
