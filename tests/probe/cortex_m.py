"""The debug port of a Cortex-M3: JTAG-DP, MEM-AP, core debug registers and breakpoints."""
import os

BREAKPOINTS = int(os.environ.get("CHIP_BREAKPOINTS", "6"))
FP_CTRL_VALUE = 0x200 | BREAKPOINTS << 4


class CortexM:
    IR_LENGTH, IDCODE, ID_IR, LENGTHS = 4, 0x4BA00477, 14, {8: 35, 10: 35, 11: 35}
    DHCSR, DCRSR, DCRDR, DEMCR, DFSR, AIRCR, FP_CTRL = (
        0xE000EDF0,
        0xE000EDF4,
        0xE000EDF8,
        0xE000EDFC,
        0xE000ED30,
        0xE000ED0C,
        0xE0002000,
    )

    def __init__(self, qemu):
        self.qemu, self.result, self.select, self.control, self.csw, self.tar = qemu, 0, 0, 0, 2, 0
        self.other, self.was_reset = {}, 0
        self.system = {
            0xE000ED00: 0x412FC231,
            self.DFSR: 0,
            self.DHCSR: 3,
            self.FP_CTRL: FP_CTRL_VALUE,
            0xE00FF000: 0xFFF0F003,
            0xE00FF004: 0xFFF02003,
            0xE00FF008: 0xFFF03003,
        }
        for base, kind, part in (
            (0xE00FF000, 1, 0x4C3),
            (0xE000E000, 14, 0),
            (0xE0001000, 14, 2),
            (0xE0002000, 14, 3),
        ):
            for i, byte in enumerate(
                (4, 0, 0, 0, part & 255, 0xB0 | part >> 8, 0xB, 0, 13, kind << 4, 5, 0xB1)
            ):
                self.system[base + 0xFD0 + 4 * i] = byte

    def load(self, address, size):
        if address < 0xE0000000:
            return self.qemu.read(address & -size, size) << 8 * (address & 3 & -size)
        if self.qemu.has_stopped(0.002 if address == self.DHCSR else 0):
            self.system[self.DFSR] |= 2
            self.system[self.DHCSR] |= 2
        value = self.system.get(address & ~3, 0)
        if address == self.DHCSR:
            value |= 1 << 16 | (1 << 24 if self.qemu.running else 1 << 17) | self.was_reset << 25
            self.was_reset = 0
        return value

    def store(self, address, size, value):
        qemu, system = self.qemu, self.system
        if address < 0xE0000000:
            qemu.write(address & -size, size, value >> 8 * (address & 3 & -size))
        elif address == self.DHCSR:
            system[address] = value & 15
            if value & 2 and qemu.running:
                system[self.DFSR] |= 1 if qemu.stop() else 2
            elif not value & 2 and not qemu.running:
                self.run(value & 4)
        elif address == self.DCRSR:
            number = value & 127
            real = {16: 25, 17: 13}.get(number, number if number < 16 else None)
            if not value >> 16 & 1:
                system[self.DCRDR] = self.other.get(number, 0) if real is None else qemu.get(real)
            elif real is None:
                self.other[number] = system[self.DCRDR]
            else:
                qemu.put(real, system[self.DCRDR] & ~(real == 15))
        elif address == self.DFSR:
            system[address] &= ~value
        elif address == self.AIRCR:
            if value & 5:
                qemu.reset()
                self.was_reset = 1
                if system.get(self.DEMCR, 0) & 1:
                    system[self.DFSR] |= 8
                else:
                    self.run(False)
        else:
            system[address] = FP_CTRL_VALUE | value & 1 if address == self.FP_CTRL else value

    def run(self, step):
        units = [self.system.get(self.FP_CTRL + 8 + 4 * i, 0) for i in range(BREAKPOINTS)]
        moved = self.qemu.go(step, [u & 0x1FFFFFFC | u >> 30 & 2 for u in units if u & 1])
        if step or not moved:
            self.system[self.DFSR] |= 1 if moved else 2
            self.system[self.DHCSR] |= 2

    def dp(self, address, value=None):
        if value is None:
            return {
                0: 0x2BA01477,
                4: self.control | (self.control & 0x50000000) << 1,
                8: self.select,
            }.get(address, 0)
        if address == 4:
            self.control = value & 0x50000F01 | self.control & 32 & ~value
        elif address == 8:
            self.select = value

    def ap(self, address, value=None):
        if address == 12 or 16 <= address < 32:
            size = 1 << (self.csw & 3)
            where = self.tar if address == 12 else self.tar & ~15 | address & 12
            if address == 12 and self.csw & 16:
                self.tar += size
            try:
                return self.load(where, size) if value is None else self.store(where, size, value)
            except MemoryError:
                self.control |= 32
                return 0
        if value is None:
            return {0: self.csw | 64, 4: self.tar, 0xF8: 0xE00FF003, 0xFC: 0x24770011}.get(
                address, 0
            )
        if address == 0:
            self.csw = value & ~32
        elif address == 4:
            self.tar = value

    def capture(self, ir):
        return (self.result or 0) << 3 | 2

    def update(self, ir, bits):
        address, value = bits << 1 & 12, None if bits & 1 else bits >> 3
        if ir == 10:
            self.result = self.dp(address, value)
        elif ir == 11:
            self.result = self.ap(self.select & 0xFF0000F0 | address, value)
