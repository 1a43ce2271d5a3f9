"""The debug port of a RISC-V core: a DTM, and a Debug Module 0.13 with abstract commands."""


class RiscV:
    IR_LENGTH, IDCODE, ID_IR, LENGTHS = 5, 0x10E31913, 1, {16: 32, 17: 41}
    DCSR, DPC = 0x7B0, 0x7B1

    def __init__(self, qemu):
        self.qemu, self.result, self.error, self.dm = qemu, 0, 0, dict.fromkeys(range(128), 0)
        self.csr = {
            self.DCSR: 0x400000C3,
            0x301: 0x1105 | qemu.size // 4 << 8 * qemu.size - 2,
            0x300: 0,
            0x180: 0,
        }

    def halted(self, cause):
        self.csr[self.DCSR] = self.csr[self.DCSR] & ~0x1C0 | cause << 6

    def command(self, value):
        qemu, size, number, writes = (
            self.qemu,
            1 << (value >> 20 & 7),
            value & 0xFFFF,
            value >> 16 & 1,
        )
        data = self.dm[4] | (self.dm[5] << 32 if size == 8 else 0)
        if size > qemu.size or qemu.running:
            return 2
        if value >> 24 == 2:
            address = self.dm[5] if qemu.size == 4 else self.dm[6] | self.dm[7] << 32
            try:
                data = qemu.write(address, size, data) if writes else qemu.read(address, size)
            except MemoryError:
                return 3
            self.dm[5 if qemu.size == 4 else 6] += size * (value >> 19 & 1)
        elif number == self.DPC or 0x1000 <= number < 0x1020:
            real = 32 if number == self.DPC else number & 31
            data = qemu.put(real, data) if writes else qemu.get(real)
        elif number in self.csr:
            data = self.csr[number] = data if writes else self.csr[number]
        else:
            return 3
        if not writes:
            self.dm[4] = data & 0xFFFFFFFF
            if size == 8:
                self.dm[5] = data >> 32
        return 0

    def dmi(self, address, value):
        qemu = self.qemu
        if value is None:
            if address == 0x11 and qemu.has_stopped():
                self.halted(1)
            return {
                0x11: 0x30082 | (0xC00 if qemu.running else 0x300),
                0x16: self.error << 8 | 4,
            }.get(address, self.dm[address])
        if address == 0x10:
            self.dm[address] = value & 3
            if value & 2:
                qemu.reset()
            if value >> 31 and qemu.running:
                self.halted(3 if qemu.stop() else 1)
            elif value >> 30 == 1 and not qemu.running:
                self.halted(4 if qemu.go(self.csr[self.DCSR] & 4) else 1)
        elif address == 0x16:
            self.error &= ~(value >> 8)
        elif address == 0x17:
            self.error = self.error or self.command(value)
        elif 4 <= address < 8:
            self.dm[address] = value
        return 0

    def capture(self, ir):
        return 0x71 if ir == 16 else self.result

    def update(self, ir, bits):
        if ir == 17 and bits & 3:
            self.result = (
                bits >> 34 << 34
                | self.dmi(bits >> 34, bits >> 2 & 0xFFFFFFFF if bits & 2 else None) << 2
            )
