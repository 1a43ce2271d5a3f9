"""From an operation's number and parameter to its result, with the trace and the refusals."""
import errno
import os
from typing import Any, List, Optional, Tuple

import gdb

from . import user
from .errors import Exited, Interrupted, Refusal
from .operations import Host
from .target import Target

LONGEST_TEXT = 128 << 10
SHOWN_BYTES = 48
MODES = "r rb r+ r+b w wb w+ w+b a ab a+ a+b".split()

# Each word is a field of the parameter block: a number, a signed one, an address, a mode, a string
# that ends in a zero, or text or data whose length is the next "length". With "direct" first, there
# is no block, and the parameter is the field.
OPERATIONS = {
    0x01: ("open", "text mode length"),
    0x02: ("close", "number"),
    0x03: ("writec", "direct byte"),
    0x04: ("write0", "direct string"),
    0x05: ("write", "number data length"),
    0x06: ("read", "number address number"),
    0x07: ("readc", ""),
    0x08: ("iserror", "signed"),
    0x09: ("istty", "number"),
    0x0A: ("seek", "number number"),
    0x0C: ("flen", "number"),
    0x0D: ("tmpnam", "address number number"),
    0x0E: ("remove", "text length"),
    0x0F: ("rename", "text length text length"),
    0x10: ("clock", ""),
    0x11: ("time", ""),
    0x12: ("system", "text length"),
    0x13: ("errno", ""),
    0x15: ("get_cmdline", "direct address"),
    0x16: ("heapinfo", "address"),
    0x18: ("exit", "direct address"),
    0x20: ("exit_extended", "address number"),
    0x30: ("elapsed", "direct address"),
    0x31: ("tickfreq", ""),
    0x40: ("writef", "string address"),
}


def tell(line: str) -> None:
    gdb.write(line + "\n", gdb.STDERR)
    gdb.flush(gdb.STDERR)


def _show_bytes(data: bytes) -> str:
    escapes = {9: "\\t", 10: "\\n", 13: "\\r", 34: '\\"', 92: "\\\\"}
    text = "".join(
        escapes.get(byte) or (chr(byte) if 32 <= byte < 127 else f"\\x{byte:02x}") for byte in data
    )
    return f'"{text}"'


def _text(target: Target, address: int, length: int) -> bytes:
    if length > LONGEST_TEXT:
        raise Refusal(errno.ENAMETOOLONG, f"a name or command of {length} bytes")
    text = target.read(address, length + 1)
    if text.find(b"\0") != length:
        raise Refusal(errno.EINVAL, f"the text at {address:#x} is not {length} bytes long")
    return text[:-1]


def _decode_field(target: Target, kind: str, value: int, length: int) -> Tuple[Any, str]:
    """The argument, and how the trace shows it."""
    if kind == "data":
        data = target.read(value, length)
        more = "..." if length > SHOWN_BYTES else ""
        return data, f"{_show_bytes(data[:SHOWN_BYTES])}{more}, {length}"
    if kind in ("text", "string", "byte"):
        text = (
            _text(target, value, length)
            if kind == "text"
            else target.string(value)
            if kind == "string"
            else target.read(value, 1)
        )
        return text, _show_bytes(text)
    if kind == "signed":
        value = target.signed(value)
    if kind == "mode" and value < len(MODES):
        return value, f'"{MODES[value]}"'
    return value, hex(value) if kind == "address" else str(value)


def _decode(target: Target, layout: str, parameter: int, shown: List[str]) -> List[Any]:
    kinds = layout.replace("direct", "").split()
    fields = [parameter] if "direct" in layout else target.words(parameter, len(kinds))
    arguments = []
    for index, (kind, value) in enumerate(zip(kinds, fields)):
        if kind != "length":
            length = fields[kinds.index("length", index)] if kind in ("text", "data") else 0
            argument, text = _decode_field(target, kind, value, length)
            arguments.append(argument)
            shown.append(text)
    return arguments


class Dispatcher:
    def __init__(self, host: Host) -> None:
        self.host = host
        self.trace = False
        self._last_refusal: Optional[str] = None

    def _call(self, number: int, parameter: int, shown: List[str]) -> int:
        target = self.host.target
        if number in OPERATIONS:
            name, layout = OPERATIONS[number]
            return getattr(self.host, name)(*_decode(target, layout, parameter, shown)) or 0
        shown.append(hex(parameter))
        if number not in user.handlers:
            raise Refusal(errno.ENOSYS, "unknown operation")
        try:
            return int(user.handlers[number](target, parameter) or 0)
        except OSError:
            raise
        except Exception as error:  # A mistake in a user's function must not strand the target.
            raise Refusal(errno.EIO, f"{type(error).__name__}: {error}") from error

    def _fail(self, name: str, error: OSError) -> str:
        self.host.error = error.errno or errno.EIO
        refusal = error.strerror if isinstance(error, Refusal) else None
        # One call in the program may try a name in several ways.
        if refusal and refusal != self._last_refusal:
            tell(f"semihost: refused {name}: {refusal}")
        self._last_refusal = refusal
        return f"-1 {errno.errorcode.get(self.host.error, '?')} ({os.strerror(self.host.error)})"

    def serve(self, target: Target, number: int, parameter: int) -> int:
        """Raises Exited or Interrupted if there is no result."""
        self.host.target = target
        name = OPERATIONS[number][0] if number in OPERATIONS else f"operation {number:#x}"
        shown: List[str] = []
        outcome = "?"
        try:
            self.host.before(name)
            result = self._call(number, parameter, shown)
            outcome = str(result)
            if name not in ("errno", "iserror"):
                self._last_refusal = None
            return result
        except OSError as error:
            outcome = self._fail(name, error)
            return -1
        except Interrupted:
            outcome = "? (interrupted)"
            raise
        except Exited as end:
            outcome = f"? (exit status {end.status})"
            raise
        finally:
            if self.trace:
                tell(f"{name}({', '.join(shown)}) = {outcome}")
