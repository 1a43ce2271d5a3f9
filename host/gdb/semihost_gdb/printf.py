"""printf on the target's arguments, with the results of the GNU C library."""
import errno
import re
from typing import Optional, Tuple

from . import floats
from .errors import Refusal
from .target import Target

CONVERSION = re.compile(rb"%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|ll|l|j|z|t|L|)(.?)", re.DOTALL)
WIDEST = 1 << 20


class Arguments:
    """On Arm and RISC-V alike, a va_list points at the arguments as they would be on the stack."""

    def __init__(self, target: Target, va_list: int) -> None:
        self.target = target
        self.next = target.words(va_list, 1)[0]

    def take(self, size: int) -> bytes:
        if size > 2 * self.target.word:
            return self.target.read(self.integer(self.target.word), size)
        slot = max(size, self.target.word)
        self.next += -self.next % slot + slot
        return self.target.read(self.next - slot, size)

    def integer(self, size: int, signed: bool = False) -> int:
        return int.from_bytes(self.take(size), "little", signed=signed)


def _sign(negative: bool, flags: str) -> str:
    return "-" if negative else "+" if "+" in flags else " " if " " in flags else ""


def _integer(value: int, letter: str, flags: str, precision: Optional[int]) -> Tuple[str, str]:
    digits = format(abs(value), letter if letter in "oxX" else "d")
    if precision is not None:
        digits = digits.lstrip("0").zfill(precision)
    if letter == "o" and "#" in flags and not digits.startswith("0"):
        digits = "0" + digits
    if letter in "di":
        return _sign(value < 0, flags), digits
    return ("0" + letter if letter in "xX" and "#" in flags and value else ""), digits


def _text(arguments: Arguments, letter: str, precision: Optional[int]) -> bytes:
    if letter == "c":
        return arguments.take(4)[:1]
    address = arguments.integer(arguments.target.word)
    if not address:
        return b"(null)" if precision is None or precision >= len("(null)") else b""
    return arguments.target.string(address, precision)


def _number(
    arguments: Arguments, letter: str, length: str, flags: str, precision: Optional[int]
) -> Tuple[str, str, bool]:
    """The prefix, the digits, and whether zeros may go between them."""
    word = arguments.target.word
    if letter == "p":
        address = arguments.integer(word)
        return ("0x", f"{address:x}", True) if address else ("", "(nil)", False)
    if letter in "diuoxX":
        size = {"hh": 1, "h": 2, "": 4, "ll": 8, "j": 8, "L": 8}.get(length, word)
        value = arguments.integer(size, signed=letter in "di")
        return (*_integer(value, letter, flags, precision), precision is None)
    real = floats.decode(arguments.take(16 if length == "L" and arguments.target.riscv else 8))
    prefix = _sign(real.negative, flags) + ("0x" if letter in "aA" and not real.special else "")
    digits = floats.magnitude(real, letter.lower(), precision, "#" in flags)
    case = str.upper if letter.isupper() else str.lower
    return case(prefix), case(digits), not real.special


def _convert(arguments: Arguments, match: "re.Match[bytes]") -> bytes:
    flags, width_text, precision_text, length, letter = (
        None if group is None else group.decode("latin-1") for group in match.groups()
    )
    assert flags is not None and length is not None
    if letter == "%":
        return b"%"
    if not letter or letter not in "diuoxXcspaAeEfFgG" or (letter in "cs" and length):
        raise Refusal(errno.EINVAL, f"the conversion {match[0].decode('latin-1')!r}")

    def count(text: Optional[str]) -> int:
        return arguments.integer(4, signed=True) if text == "*" else int((text or "0")[:12])

    width = count(width_text)
    given = -1 if precision_text is None else count(precision_text)
    precision = given if given >= 0 else None
    if abs(width) > WIDEST or (given > WIDEST and letter != "s"):
        raise Refusal(errno.EOVERFLOW, "a width or precision of over 1 MiB")
    left = width < 0 or "-" in flags
    if letter in "cs":
        text = _text(arguments, letter, precision)
    else:
        prefix, digits, zeros = _number(arguments, letter, length, flags, precision)
        if zeros and "0" in flags and not left:
            digits = digits.rjust(width - len(prefix), "0")
        text = (prefix + digits).encode()
    return text.ljust(abs(width)) if left else text.rjust(width)


def format_text(target: Target, template: bytes, va_list: int) -> bytes:
    arguments = Arguments(target, va_list)
    return CONVERSION.sub(lambda match: _convert(arguments, match), template)
