/* A compiler cache knows semihost-cc's file and its arguments, but not the variables that choose
 * the CPU, nor the compiler behind it. So the driver adds this header whenever a cache may be
 * looking.
 *
 * The line below puts a hash of all those into the preprocessor's output, as a file's name. A cache
 * does not run the preprocessor for a source that it has seen before, unless a header may give
 * another result each time, as one with __TIME__ does. It is enough that this comment has the word.
 */
#line 1 SEMIHOST_CACHE_KEY
#undef SEMIHOST_CACHE_KEY
