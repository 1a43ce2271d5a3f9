/* Pulled into every link by the specs file, and holds no code. */
#include "protocol/record.h"

    .section RECORD_SECTION, "", %progbits
    .global __semihost_anchor
__semihost_anchor:
    .ascii "version=", RECORD_VERSION, "\0"

    /* --gc-sections keeps all that is named here. So these are only such as are in use whenever they
     * are linked. The others have a RECORD_ADDRESS. */
    .irp name, semihost_trap, __semihost_trap_return, SEGGER_SEMIHOST_DebugHalt, __semihost_link, \
        __semihost_die, __semihost_fault_arrives, __semihost_shadows, __semihost_places, \
        semihost_output_buffer
    .weak \name
    .asciz "\name\():"
    .dc.a \name
    .endr

    /* The entries that only the link knows. A linker's options can give numbers but no text, so
     * specs/link gives these words, each with four bytes of it. They are numbered from 100. */
    .irp tens, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24
    .irpc ones, 0123456789
    .weak __semihost_record_\tens\ones
    .4byte __semihost_record_\tens\ones
    .endr
    .endr
    .byte 0

    /* Link-time optimisation drops a program's own _write, or any other hook, unless ordinary code
     * refers to it before printf has been turned into puts. A weak reference does that and links
     * nothing in. The section is apart, or --gc-sections would keep them all. */
    .section .semihost.hooks, "", %progbits
    .irp hook, _open, _close, _read, _write, _lseek, _fstat, _stat, _isatty, _fcntl, _link, \
        _unlink, _rename, _mkdir, _system, _kill, _getpid, _gettimeofday, _times, _getentropy, \
        _sbrk, _exit, semihost_lock, semihost_unlock, __real___malloc_lock, \
        __real___malloc_unlock, __real_fputs, __real_fwrite, __real_vfprintf, \
        __real__user_strerror, __real_freopen, __real_vfscanf, \
        __real__calloc_r, __real__realloc_r, __real__memalign_r, __real__malloc_r, \
        __real__sbrk_r, __real___tz_lock, __real___tz_unlock, __real___retarget_lock_acquire, \
        __real___retarget_lock_release, __real___retarget_lock_acquire_recursive, \
        __real___retarget_lock_release_recursive
    .weak \hook
    .dc.a \hook
    .endr
