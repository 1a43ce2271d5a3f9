/* Installed as libsemihost-nano.a, which stands in for -lc_nano when nano.specs is not given. Our
 * library must be searched first, since it replaces some of newlib's functions. */
GROUP(-lsemihost-newlib -lsemihost-single-byte -lc_nano -lgcc)
