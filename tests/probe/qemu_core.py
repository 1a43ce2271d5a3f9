"""A 32-bit core on QEMU that halts as a chip's does under a probe.

QEMU's own semihosting is off, and a hidden breakpoint at each BKPT or EBREAK stands for the halt.
Only the semihosting ones, and those that the debugger writes, are known.
"""
import re
import select
import socket
import struct
import subprocess
import sys
from pathlib import Path


def segments(image):
    """The load address, address and content of each in a 32-bit ELF file."""
    (table,), (size, count) = struct.unpack_from("<I", image, 28), struct.unpack_from(
        "<2H", image, 42
    )
    for header in range(table, table + size * count, size):
        _, offset, address, load_address, length = struct.unpack_from("<5I", image, header)
        yield load_address, address, image[offset : offset + length]


def find_traps(image, riscv):
    """The addresses of the semihosting instructions."""
    pattern, lead = (bytes.fromhex("1310f00173001000"), 4) if riscv else (bytes.fromhex("abbe"), 0)
    for _, address, content in segments(image):
        for found in re.finditer(re.escape(pattern), content):
            yield address + found.start() + lead


class Qemu:
    """QEMU's GDB stub, with memory cached while the core is halted."""

    def __init__(self, elf, board="mps2-an385 -nic user,restrict=on", is_loaded=True):
        image = Path(elf).read_bytes()
        self.riscv, self.size = image[18] == 243, 4
        self.link, theirs = socket.socketpair()
        if self.riscv:
            machine = "qemu-system-riscv32 -M virt -bios none -device".split()
            machine.append(f"loader,cpu-num=0,file={elf}")
        else:
            machine = f"qemu-system-arm -M {board}".split()
        options = f"-nodefaults -display none -S -chardev socket,id=g,fd={theirs.fileno()}"
        self.process = subprocess.Popen(
            ["setpriv", "--pdeathsig", "KILL", *machine, *options.split(), "-gdb", "chardev:g"],
            pass_fds=[theirs.fileno()],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
        )
        theirs.close()
        self.input, self.running, self.lines, self.dirty, self.placed = b"", False, {}, {}, set()
        self.ask("qXfer:features:read:target.xml:0,ffb")
        self.pc = 32 if self.riscv else 15
        self.traps = {address for address in find_traps(image, self.riscv) if address % 2 == 0}
        if is_loaded and not self.riscv:  # With -kernel, QEMU would clear RAM at every reset.
            for address, _, content in segments(image):
                self.fill(address, content)
            self.reset()

    def fill(self, address, content):
        for at in range(0, len(content), 1024):
            part = content[at : at + 1024]
            self.ask(f"M{address + at:x},{len(part):x}:{part.hex()}")

    def write_back(self):
        for base in self.dirty:
            self.fill(base, self.lines[base])
        self.lines, self.dirty = {}, {}

    def send(self, text):
        self.link.sendall(b"$%s#%02x" % (text.encode(), sum(text.encode()) % 256))

    def receive(self, timeout=None):
        while b"#" not in self.input[:-2]:
            if not select.select([self.link], [], [], timeout)[0]:
                return None
            self.input += self.link.recv(65536) or sys.exit("QEMU has gone")
        body, rest = self.input.split(b"#", 1)
        self.input = rest[2:]
        if not self.running:
            self.link.sendall(b"+")
        return body[body.index(b"$") + 1 :].decode("latin-1")

    def ask(self, text):
        self.send(text)
        return self.receive()

    def get(self, number):
        return int.from_bytes(bytes.fromhex(self.ask(f"p{number:x}")), "little")

    def put(self, number, value):
        self.ask(f"P{number:x}={value.to_bytes(self.size, 'little').hex()}")

    def line(self, address):
        base = address & ~255
        if base not in self.lines:
            reply = self.ask(f"m{base:x},100")
            if len(reply) != 512:
                raise MemoryError(hex(address))
            self.lines[base] = bytearray.fromhex(reply)
        return self.lines[base]

    def read(self, address, size):
        return (
            0
            if self.running
            else int.from_bytes(self.line(address)[address & 255 :][:size], "little")
        )

    def write(self, address, size, value):
        if not self.running:
            self.line(address)[address & 255 : (address & 255) + size] = (
                value % 256**size
            ).to_bytes(size, "little")
            self.dirty[address & ~255] = True
            if (size, value & 0xFF00) == (2, 0xBE00) or value % 256 ** size in (0x9002, 0x100073):
                self.traps.add(address)  # A software breakpoint.

    def is_trap(self, address):
        half = self.read(address, 2)
        return (
            (half == 0x9002 or (half, self.read(address + 2, 2)) == (0x73, 0x10))
            if self.riscv
            else half >> 8 == 0xBE
        )

    def go(self, step, comparators=()):
        """False if the core is at a breakpoint, where it stays."""
        wanted = {a for a in self.traps if self.is_trap(a)} | set(comparators)
        if self.get(self.pc) in wanted:
            return False
        self.write_back()
        for address in wanted ^ self.placed:
            self.ask(f"{'Z' if address in wanted else 'z'}1,{address:x},2")
        self.placed = wanted
        if step:
            self.ask("s")
        else:
            self.send("c")
            self.running = True
        return True

    def has_stopped(self, timeout=0.002):
        if self.running and self.receive(timeout):
            self.running = False
            return True

    def stop(self):
        """True if it was stopped by this, and not by a breakpoint."""
        if self.running and not self.has_stopped(0):
            self.link.sendall(b"\3")
            self.has_stopped(None)
            return self.get(self.pc) not in self.placed

    def reset(self):
        self.stop()
        self.write_back()
        self.ask("qRcmd," + b"system_reset".hex())
