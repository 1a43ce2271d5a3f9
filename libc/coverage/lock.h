/* Parallel runs would lose each other's counts, so one waits while another merges. On a host that
 * has no locks, the merge goes ahead without. */
#ifndef SEMIHOST_COVERAGE_LOCK_H
#define SEMIHOST_COVERAGE_LOCK_H

/* Gives what the other takes. */
int __semihost_lock_counts(const char *name);
void __semihost_unlock_counts(int lock);

#endif
