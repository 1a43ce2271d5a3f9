"""Text to and from GDB, which need not be UTF-8: a path or a server's reply is any bytes."""
import os
import tempfile
from typing import Optional

import gdb


def execute(command: str) -> str:
    """Gives what the command prints."""
    try:
        try:
            return str(gdb.execute(command, to_string=True))
        except UnicodeEncodeError:
            with tempfile.NamedTemporaryFile(suffix=".gdb") as script:
                script.write(os.fsencode(command))
                script.flush()
                return str(gdb.execute(f"source {script.name}", to_string=True))
    except UnicodeDecodeError as error:  # It has run all the same.
        return error.object.decode(errors="replace")


def take_bytes_as_they_are() -> None:
    """GDB decodes each name by its host's character set, and fails on a byte that is not in it. In
    this one, every byte is. It is for a GDB of the runner's, which has no user of its own."""
    gdb.execute("set host-charset ISO-8859-1")


def from_gdb(name: Optional[str]) -> str:
    """The name of a file or a symbol, as Python's own functions would give it."""
    is_raw = gdb.parameter("host-charset") == "ISO-8859-1"
    return os.fsdecode(name.encode("latin-1", "replace")) if name and is_raw else name or ""
