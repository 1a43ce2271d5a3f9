"""printf's floating-point conversions, exact for binary64 and binary128."""
import decimal
from typing import NamedTuple, Optional


class Float(NamedTuple):
    """The value is `mantissa` * 2 ** (`exponent` - `fraction_bits`), unless it is `special`."""

    negative: bool
    special: str
    mantissa: int
    exponent: int
    fraction_bits: int


def decode(data: bytes) -> Float:
    bits = int.from_bytes(data, "little")
    fraction_bits, exponent_bits = (52, 11) if len(data) == 8 else (112, 15)
    fraction = bits % (1 << fraction_bits)
    field = (bits >> fraction_bits) % (1 << exponent_bits)
    special = ("nan" if fraction else "inf") if field == (1 << exponent_bits) - 1 else ""
    mantissa = fraction | bool(field) << fraction_bits
    exponent = max(field, 1) - ((1 << exponent_bits - 1) - 1) if mantissa else 0
    return Float(bool(data[-1] >> 7), special, mantissa, exponent, fraction_bits)


def _join(whole: str, fraction: str, keep_point: bool) -> str:
    return whole + ("." if fraction or keep_point else "") + fraction


def _hexadecimal(value: Float, precision: Optional[int], alternate: bool) -> str:
    digits, mantissa = value.fraction_bits // 4, value.mantissa
    if precision is not None and precision < digits:
        unit = 1 << 4 * (digits - precision)
        mantissa, rest = divmod(mantissa, unit)
        mantissa += 2 * rest + mantissa % 2 > unit  # To nearest, and a tie to even.
        digits = precision
    text = f"{mantissa:0{digits + 1}x}"
    fraction = text[1:].rstrip("0") if precision is None else text[1:].ljust(precision, "0")
    return f"{_join(text[0], fraction, alternate)}p{value.exponent:+d}"


def _decimal(number: decimal.Decimal, letter: str, precision: int, alternate: bool) -> str:
    trim = letter == "g" and not alternate
    if letter == "g":
        precision = max(precision, 1) - 1
    exponent = 0
    if letter != "f" and number:
        digits, _, power = format(number, f".{precision}e").partition("e")
        exponent = int(power)
    else:
        digits = format(number, f".{precision}f")
    if letter == "g" and -4 <= exponent <= precision:
        letter, digits = "f", format(number, f".{precision - exponent}f")
    whole, _, fraction = digits.partition(".")
    text = _join(whole, fraction.rstrip("0") if trim else fraction, alternate)
    return text if letter == "f" else f"{text}e{exponent:+03d}"


def magnitude(value: Float, letter: str, precision: Optional[int], alternate: bool) -> str:
    """The digits for a lower-case conversion, with no sign and no 0x."""
    if value.special:
        return value.special
    if letter == "a":
        return _hexadecimal(value, precision, alternate)
    with decimal.localcontext(decimal.Context(prec=20000, rounding=decimal.ROUND_HALF_EVEN)):
        number = value.mantissa * decimal.Decimal(2) ** (value.exponent - value.fraction_bits)
        return _decimal(number, letter, 6 if precision is None else precision, alternate)
