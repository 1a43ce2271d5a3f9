/* The part of LeakSanitizer's interface by which a program says that a leak is meant. */
#ifndef SEMIHOST_LSAN_INTERFACE_H
#define SEMIHOST_LSAN_INTERFACE_H

#include <sys/cdefs.h>

__BEGIN_DECLS
void __lsan_ignore_object(const void *);
void __lsan_disable(void);
void __lsan_enable(void);
int __lsan_is_turned_off(void);
const char *__lsan_default_options(void);
__END_DECLS

#endif
