"""Which of the host's files the target may name."""
import atexit
import errno
import os
import re
import shutil
import tempfile
from pathlib import Path
from typing import Optional

from .errors import Refusal

NEWLIB_TEMPORARY = re.compile(rb"/tmp/t[0-9a-f]+\.[0-9a-f]+(/\.?)?")


def _resolve(path: bytes) -> bytes:
    """realpath stops following links, without a word, once the path grows too long. The kernel
    would go on. At any other error the kernel stops too."""
    try:
        Path(os.fsdecode(path)).resolve(strict=True)
    except OSError as error:
        if error.errno == errno.ENAMETOOLONG:
            raise
    except RuntimeError:  # A loop of links.
        pass
    return os.path.realpath(path)


class Confinement:
    """The root, and a private folder for temporary files that goes when GDB does."""

    def __init__(self) -> None:
        self.chosen_root: Optional[str] = None
        self._scratch: Optional[bytes] = None

    @property
    def root(self) -> bytes:
        return os.path.realpath(os.fsencode(self.chosen_root or os.getcwd()))

    def scratch(self) -> bytes:
        if self._scratch is None:
            self._scratch = os.path.realpath(tempfile.mkdtemp(prefix=b"semihost-gdb."))
            atexit.register(shutil.rmtree, self._scratch, ignore_errors=True)
        return self._scratch

    def _locate(self, name: bytes) -> bytes:
        if not name:
            raise OSError(errno.ENOENT, "empty name")
        if NEWLIB_TEMPORARY.fullmatch(name):  # tmpfile and tmpnam know no other folder.
            return self.scratch() + name[len(b"/tmp") :]
        return os.path.join(self.root, name)

    def _require_inside(self, path: bytes, name: bytes) -> None:
        real = _resolve(path)
        if not any(
            top and os.path.commonpath([top, real]) == top for top in (self.root, self._scratch)
        ):
            shown = os.fsdecode(re.sub(rb"(?<=.)/\.?$", b"", name))
            raise Refusal(errno.EACCES, f"{shown!r} is outside {os.fsdecode(self.root)}")

    def file(self, name: bytes) -> bytes:
        """The path for an operation that follows a final link."""
        path = self._locate(name)
        self._require_inside(path, name)
        return path

    def entry(self, name: bytes) -> bytes:
        """The path for an operation on a directory's entry itself."""
        path = self._locate(name)
        folder, last = os.path.split(path.rstrip(b"/"))
        self._require_inside(folder or b"/", name)
        if path.endswith(b"/") or last in (b".", b".."):
            self._require_inside(path, name)
        return path
