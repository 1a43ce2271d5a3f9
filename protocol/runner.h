/* The file that semihost-run shares with the program. It has no name, only a descriptor that the
 * emulator inherits. It holds the signature, room for the line of a crash report, and then the
 * environment as strings that each end in a zero byte. */
#ifndef SEMIHOST_RUNNER_H
#define SEMIHOST_RUNNER_H

#define RUNNER_DESCRIPTOR 200
#define RUNNER_PATH "/dev/fd/200"
/* The same in either byte order. */
#define RUNNER_SIGNATURE 0xd35a5ad3u
#define RUNNER_REPORT_OFFSET 4
#define RUNNER_ENVIRONMENT_OFFSET 256

#endif
