/* Part of each link with -fsanitize=address, whatever its linker script. See mk/asan.mk. */
EXTERN(__wrap__malloc_r __asan_register_globals __semihost_finish_checks)

ASSERT(@OFFSETS@ <= 1,
       "semihost: objects were compiled with -fsanitize=address for the memory maps of different CPUs: give all the same -mcpu")
ASSERT(!DEFINED(__semihost_shadow_offset) || DEFINED(__semihost_layout_heap),
       "semihost: objects were compiled with -fsanitize=address for another memory map: compile them with -DSEMIHOST_OWN_MAP")
