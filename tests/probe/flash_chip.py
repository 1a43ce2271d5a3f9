"""Chips whose code memory does not simply take what is written to it."""
from cortex_m import CortexM

FLASH, PAGE = range(0x08000000, 0x08020000), 1024
KEYS, STATUS, CONTROL, PAGE_ADDRESS = 0x40022004, 0x4002200C, 0x40022010, 0x40022014
PROGRAM, ERASE_PAGE, ERASE_ALL, START, LOCKED = 1, 2, 4, 64, 128
NOT_ERASED, SECOND_KEY = 4, 0xCDEF89AB
# The part's number, the size of its flash in KiB, and that no page is protected.
CONSTANTS = {0xE0042000: 0x20036410, 0x1FFFF7E0: len(FLASH) >> 10, 0x4002201C: 0, 0x40022020: -1}


class FlashChip(CortexM):
    """It has the flash of an STM32F103, which only its controller can change."""

    def __init__(self, qemu):
        super().__init__(qemu)
        self.controller = {STATUS: 0, CONTROL: LOCKED, PAGE_ADDRESS: 0}

    def load(self, address, size):
        registers = {**CONSTANTS, **self.controller}
        if address in registers:
            return registers[address] & 0xFFFFFFFF
        return super().load(address, size)

    def erase(self, start, size):
        self.qemu.write_back()
        self.qemu.fill(start, b"\xff" * size)

    def command(self, value):
        self.controller[CONTROL] = value & ~START
        if value & START and value & ERASE_ALL:
            self.erase(FLASH.start, len(FLASH))
        elif value & START and value & ERASE_PAGE:
            self.erase(self.controller[PAGE_ADDRESS] & -PAGE, PAGE)

    def store(self, address, size, value):
        controller = self.controller
        if address in FLASH:
            if not controller[CONTROL] & PROGRAM or size != 2:
                return
            if self.qemu.read(address, 2) == 0xFFFF:
                super().store(address, size, value)
            else:
                controller[STATUS] |= NOT_ERASED
        elif address == KEYS:
            controller[CONTROL] &= ~LOCKED if value == SECOND_KEY else -1
        elif address == STATUS:
            controller[STATUS] &= ~value
        elif address == PAGE_ADDRESS:
            controller[PAGE_ADDRESS] = value
        elif address == CONTROL:
            if not controller[CONTROL] & LOCKED:
                self.command(value)
        else:
            super().store(address, size, value)


class ChecksumChip(CortexM):
    """As when an LPC part is programmed, vector 7 is made to bring the sum of eight to zero."""

    def store(self, address, size, value):
        if (address, size) == (28, 4):
            value = -sum(self.qemu.read(4 * word, 4) for word in range(7))
        super().store(address, size, value)
