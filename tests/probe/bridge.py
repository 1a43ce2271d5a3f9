"""usage: bridge.py SOCKET ELF [flash|checksum]

Gives OpenOCD a chip: a JTAG port in its remote_bitbang protocol, with a core on QEMU behind it.
The chip starts out holding the program, unless it is the one with flash.
"""
import os
import socket
import sys

from cortex_m import CortexM
from flash_chip import ChecksumChip, FlashChip
from qemu_core import Qemu
from riscv import RiscV

# The TAP's states are reset and idle, and then select, capture, shift, exit 1, pause, exit 2 and
# update, for data and then for instructions. This gives the next one, for TMS low and high.
NEXT = [(1, 0), (1, 2)]
NEXT += [(3, 9), (4, 5), (4, 5), (6, 8), (6, 7), (4, 8), (1, 2)]
NEXT += [(10, 0), (11, 12), (11, 12), (13, 15), (13, 14), (11, 15), (1, 2)]
RESET, CAPTURE_DR, SHIFT_DR, UPDATE_DR, CAPTURE_IR, SHIFT_IR, UPDATE_IR = 0, 3, 4, 8, 10, 11, 15
# A digit sets the pins: TCK is 4, TMS is 2 and TDI is 1. An R reads TDO.
READ, CLOCK_LOW, CLOCK_HIGH = ord("R"), ord("0"), ord("4")


def serve(link, chip):
    state, ir, bits, length, clock = RESET, chip.ID_IR, 0, 1, False
    while data := link.recv(65536):
        out = bytearray()
        for byte in data:
            if byte == READ:
                out.append(CLOCK_LOW + (bits & 1))
            elif CLOCK_LOW <= byte < CLOCK_HIGH:
                clock = False
            elif CLOCK_HIGH <= byte < CLOCK_HIGH + 4 and not clock:
                clock = True
                if state == SHIFT_DR or state == SHIFT_IR:
                    bits = bits >> 1 | (byte & 1) << length - 1
                state = NEXT[state][byte >> 1 & 1]
                if state == SHIFT_DR:  # By far the most common, so it comes first.
                    continue
                if state == CAPTURE_DR and ir == chip.ID_IR:
                    bits, length = chip.IDCODE, 32
                elif state == CAPTURE_DR:
                    length = chip.LENGTHS.get(ir, 1)
                    bits = chip.capture(ir) if length > 1 else 0
                elif state == UPDATE_DR:
                    chip.update(ir, bits)
                elif state == CAPTURE_IR:
                    bits, length = 1, chip.IR_LENGTH
                elif state in (RESET, UPDATE_IR):
                    ir = bits if state == UPDATE_IR else chip.ID_IR
        link.sendall(out)


def main(path, program, kind=None):
    qemu = Qemu(program, "netduino2", is_loaded=False) if kind == "flash" else Qemu(program)
    chips = {None: RiscV if qemu.riscv else CortexM, "flash": FlashChip, "checksum": ChecksumChip}
    with socket.socket(socket.AF_UNIX) as server:
        server.bind(path + "~")
        server.listen()
        os.rename(path + "~", path)  # It appears only once it can be connected to.
        try:
            serve(server.accept()[0], chips[kind](qemu))
        except ConnectionError:
            pass
        finally:
            qemu.process.kill()


if __name__ == "__main__":
    main(*sys.argv[1:])
