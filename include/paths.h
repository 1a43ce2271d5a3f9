/* More of the places that any Linux host has. */
#include_next <paths.h>

#include <sys/features.h>

#if __SEMIHOST_DECLARE_ALL && !defined(_PATH_TMP)
#define _PATH_CONSOLE "/dev/console"
#define _PATH_DEFPATH "/usr/bin:/bin"
#define _PATH_SHELLS "/etc/shells"
#define _PATH_STDPATH "/usr/bin:/bin:/usr/sbin:/sbin"
#define _PATH_TMP "/tmp/"
#define _PATH_TTY "/dev/tty"
#define _PATH_VARRUN "/var/run/"
#define _PATH_VARTMP "/var/tmp/"
#define _PATH_VI "/usr/bin/vi"
#endif
