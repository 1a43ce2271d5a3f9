"""The memory and registers of the halted target."""
import errno
import time
from typing import Callable, List, Optional

import gdb

from .errors import Refusal

LARGEST_TRANSFER = 64 << 20
STRING_CHUNK = 64
SHORT_READ, SLOW_SECONDS = 256, 0.15

# These are told the seconds that a short read has taken, if that is far more than any probe needs.
on_slow_read: List[Callable[[float], None]] = []


class Target:
    """`word` is the size of a register, and of a field in a parameter block."""

    def __init__(self) -> None:
        self._inferior = gdb.selected_inferior()
        architecture = self._inferior.architecture().name()
        self.riscv: bool = architecture.startswith("riscv")
        self.word = 8 if "rv64" in architecture else 4
        self.link_register = "ra" if self.riscv else "lr"
        self.argument_registers = ("a0", "a1") if self.riscv else ("r0", "r1")

    def is_m_profile(self) -> bool:
        registers = gdb.newest_frame().architecture().registers()
        return any(register.name.lower() == "xpsr" for register in registers)

    def check(self, address: int, size: int) -> None:
        if size > LARGEST_TRANSFER or address + size > 1 << 8 * self.word:
            raise Refusal(errno.EINVAL, f"a length of {size} bytes at {address:#x}")

    def read(self, address: int, size: int) -> bytes:
        self.check(address, size)
        start = time.monotonic()
        try:
            data = bytes(self._inferior.read_memory(address, size)) if size else b""
        except gdb.MemoryError:
            raise Refusal(errno.EFAULT, f"memory at {address:#x} cannot be read") from None
        seconds = time.monotonic() - start
        for tell in on_slow_read if size <= SHORT_READ and seconds > SLOW_SECONDS else []:
            tell(seconds)
        return data

    def write(self, address: int, data: bytes) -> None:
        self.check(address, len(data))
        try:
            if data:
                self._inferior.write_memory(address, data)
        except gdb.MemoryError:
            raise Refusal(errno.EFAULT, f"memory at {address:#x} cannot be written") from None

    def words(self, address: int, count: int) -> List[int]:
        """The unsigned fields of a parameter block."""
        data = self.read(address, count * self.word)
        return [
            int.from_bytes(data[i : i + self.word], "little")
            for i in range(0, len(data), self.word)
        ]

    def write_words(self, address: int, *values: int) -> None:
        self.write(address, b"".join(value.to_bytes(self.word, "little") for value in values))

    def is_ram(self, address: int) -> bool:
        """Whether the word there takes a new value. It gets its old one back."""
        address -= address % self.word
        try:
            (old,) = self.words(address, 1)
            self.write_words(address, old ^ 0xA5)
            (new,) = self.words(address, 1)
            self.write_words(address, old)
        except (Refusal, gdb.error):  # GDB itself refuses to write to what it knows as flash.
            return False
        return new == old ^ 0xA5

    def string(self, address: int, most: Optional[int] = None) -> bytes:
        """The bytes up to a zero, or the first `most` of them."""
        text = b""
        while most is None or len(text) < most:
            if len(text) > 1 << 20:
                raise Refusal(errno.EINVAL, f"a string of over 1 MiB at {address:#x}")
            # An aligned chunk does not run past the end of the memory that it starts in.
            start = address + len(text)
            chunk, zero, _ = self.read(start, STRING_CHUNK - start % STRING_CHUNK).partition(b"\0")
            text += chunk
            if zero:
                break
        return text[:most]

    def signed(self, value: int) -> int:
        bits = 8 * self.word
        return value - (value >> (bits - 1) << bits)

    def register(self, name: str) -> int:
        return int(gdb.newest_frame().read_register(name)) % (1 << 8 * self.word)

    def set_register(self, name: str, value: int) -> None:
        gdb.newest_frame().select()
        gdb.parse_and_eval(f"${name} = {value % (1 << 8 * self.word):#x}")
