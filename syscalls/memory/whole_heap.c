/* Linked by -u semihost_ignore_heap_limit. */
const char semihost_ignore_heap_limit = 1;
