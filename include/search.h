/* newlib has the tables and the trees, but not the arrays and the lists. */
#include_next <search.h>

#if __SEMIHOST_DECLARE_ALL && !defined(SEMIHOST_SEARCH_H)
#define SEMIHOST_SEARCH_H
__BEGIN_DECLS
void *lfind(const void *, const void *, size_t *, size_t, int (*)(const void *, const void *));
void *lsearch(const void *, void *, size_t *, size_t, int (*)(const void *, const void *));
void insque(void *, void *);
void remque(void *);
__END_DECLS
#endif
