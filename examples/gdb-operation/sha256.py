"""A user operation. In GDB, source this file after semihost-gdb.py."""
import hashlib

import semihost_gdb


@semihost_gdb.operation(0x100)
def sha256(target: semihost_gdb.Target, parameter: int) -> int:
    data, size, digest = target.words(parameter, 3)
    target.write(digest, hashlib.sha256(target.read(data, size)).digest())
    return 0
