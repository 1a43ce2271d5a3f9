/* The file in which semihost-run passes on the environment. It has no name, only a descriptor that
 * the emulator inherits. It holds the signature, and then strings that each end in a zero byte. */
#ifndef SEMIHOST_RUNNER_H
#define SEMIHOST_RUNNER_H

#define RUNNER_DESCRIPTOR 200
#define RUNNER_PATH "/dev/fd/200"
/* The same in either byte order. */
#define RUNNER_SIGNATURE 0xd35a5ad3u
#define RUNNER_ENVIRONMENT_OFFSET 4

#endif
