/* C++'s new and delete, by the names that the compiler gives them. An exception can pass through.
 */
#include "libc/asan/blocks.h"
#include "libc/asan/report.h"
#include "libc/asan/wrapper.h"

/* The program's own operator new may take more than it was asked for. */
static void *note_new(void *start, size_t size, enum origin origin, uintptr_t pc) {
    struct block *block = block_at(__semihost_note_allocation(start, origin, pc));
    if (block)
        block->is_as_new = block->size == size;
    return start;
}

/* A block from new[] may come to the plain delete by way of delete[], so it is checked only once.
 * One from malloc may be from an operator new of the program's, which the linker cannot wrap.
 * `size` is 0 if the compiler has given none. */
static void note_delete(void *start, size_t size, enum origin origin, uintptr_t pc) {
    struct block *block = block_at(start);
    bool is_checked = block && !block->freed_at && block->origin != FROM_MALLOC;
    if (is_checked && block->origin != origin && __semihost_options()->alloc_dealloc_mismatch)
        __semihost_report_free((uintptr_t)start, "alloc-dealloc-mismatch", pc);
    if (is_checked && block->origin == origin && block->is_as_new && size && size != block->size &&
        __semihost_options()->new_delete_type_mismatch)
        __semihost_report_free((uintptr_t)start, "new-delete-type-mismatch", pc);
    __semihost_note_release(start, pc);
}

#define NEW(name, origin)                                                                          \
    WRAPPER(void *, name, size_t size) {                                                           \
        return note_new(__real_##name(size), size, origin, CALLER);                                \
    }

/* The extra argument is std::nothrow or an alignment. */
#define NEW_WITH_EXTRA(name, origin)                                                               \
    WRAPPER(void *, name, size_t size, uintptr_t extra) {                                          \
        return note_new(__real_##name(size, extra), size, origin, CALLER);                         \
    }

#define DELETE(name, origin)                                                                       \
    WRAPPER(void, name, void *start) {                                                             \
        note_delete(start, 0, origin, CALLER);                                                     \
        __real_##name(start);                                                                      \
    }

#define DELETE_WITH_SIZE(name, origin)                                                             \
    WRAPPER(void, name, void *start, size_t size) {                                                \
        note_delete(start, size, origin, CALLER);                                                  \
        __real_##name(start, size);                                                                \
    }

#define DELETE_WITH_ALIGNMENT(name, origin)                                                        \
    WRAPPER(void, name, void *start, size_t alignment) {                                           \
        note_delete(start, 0, origin, CALLER);                                                     \
        __real_##name(start, alignment);                                                           \
    }

#define DELETE_WITH_BOTH(name, origin)                                                             \
    WRAPPER(void, name, void *start, size_t size, size_t alignment) {                              \
        note_delete(start, size, origin, CALLER);                                                  \
        __real_##name(start, size, alignment);                                                     \
    }

DELETE(_ZdlPv, FROM_NEW)
DELETE(_ZdaPv, FROM_NEW_ARRAY)
DELETE_WITH_ALIGNMENT(_ZdlPvSt11align_val_t, FROM_NEW)
DELETE_WITH_ALIGNMENT(_ZdaPvSt11align_val_t, FROM_NEW_ARRAY)
#if __SIZEOF_SIZE_T__ == 8
NEW(_Znwm, FROM_NEW)
NEW(_Znam, FROM_NEW_ARRAY)
NEW_WITH_EXTRA(_ZnwmRKSt9nothrow_t, FROM_NEW)
NEW_WITH_EXTRA(_ZnamRKSt9nothrow_t, FROM_NEW_ARRAY)
DELETE_WITH_SIZE(_ZdlPvm, FROM_NEW)
DELETE_WITH_SIZE(_ZdaPvm, FROM_NEW_ARRAY)
NEW_WITH_EXTRA(_ZnwmSt11align_val_t, FROM_NEW)
NEW_WITH_EXTRA(_ZnamSt11align_val_t, FROM_NEW_ARRAY)
DELETE_WITH_BOTH(_ZdlPvmSt11align_val_t, FROM_NEW)
DELETE_WITH_BOTH(_ZdaPvmSt11align_val_t, FROM_NEW_ARRAY)
#else
NEW(_Znwj, FROM_NEW)
NEW(_Znaj, FROM_NEW_ARRAY)
NEW_WITH_EXTRA(_ZnwjRKSt9nothrow_t, FROM_NEW)
NEW_WITH_EXTRA(_ZnajRKSt9nothrow_t, FROM_NEW_ARRAY)
DELETE_WITH_SIZE(_ZdlPvj, FROM_NEW)
DELETE_WITH_SIZE(_ZdaPvj, FROM_NEW_ARRAY)
NEW_WITH_EXTRA(_ZnwjSt11align_val_t, FROM_NEW)
NEW_WITH_EXTRA(_ZnajSt11align_val_t, FROM_NEW_ARRAY)
DELETE_WITH_BOTH(_ZdlPvjSt11align_val_t, FROM_NEW)
DELETE_WITH_BOTH(_ZdaPvjSt11align_val_t, FROM_NEW_ARRAY)
#endif
