"""A confined semihosting host for GDB: `source` this file, then `semihost enable`."""
import os
import sys

sys.dont_write_bytecode = True  # The installed folder is not ours to add to.
sys.path.insert(0, os.path.dirname(os.path.realpath(__file__)))

import semihost_gdb.commands  # noqa: E402

semihost_gdb.commands.install()
