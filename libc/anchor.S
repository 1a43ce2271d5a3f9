/* Pulled into every link by the specs file, and holds no code.
 *
 * Link-time optimisation drops a program's own _write, or any other hook, unless ordinary code
 * refers to it before printf has been turned into puts. A weak reference does that and links
 * nothing in. */
    .section .semihost.anchor, "", %progbits
    .global __semihost_anchor
__semihost_anchor:
    .weak __semihost_die /* So that semihost-run finds it in a stripped program too. */
    .dc.a __semihost_die

    /* Apart, or --gc-sections would keep all that is named here. */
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
