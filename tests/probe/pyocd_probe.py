"""usage: pyocd_probe.py ELF FOLDER [OPTION[=VALUE]...]

The real pyOCD's GDB server, with a probe whose chip is a Cortex-M3 on QEMU. Its standard streams
are the program's, so it puts its ports and its log in files of those names in FOLDER.
"""
import logging
import sys
from pathlib import Path

from pyocd.core.session import Session
from pyocd.gdbserver import GDBServer
from pyocd.probe.debug_probe import DebugProbe

from cortex_m import CortexM
from qemu_core import Qemu


def now_or_later(value, now):
    return value if now else lambda: value


class Probe(DebugProbe):
    description = vendor_name = product_name = unique_id = "QEMU"
    supported_wire_protocols = [DebugProbe.Protocol.DEFAULT, DebugProbe.Protocol.SWD]
    wire_protocol = DebugProbe.Protocol.SWD
    capabilities = set()
    is_open = True

    def __init__(self, chip):
        super().__init__()
        self.chip = chip

    def nothing(self, *arguments):
        return False

    open = close = connect = disconnect = set_clock = reset = flush = nothing
    assert_reset = is_reset_asserted = nothing

    def read_dp(self, address, now=True):
        return now_or_later(self.chip.dp(address), now)

    def write_dp(self, address, value):
        self.chip.dp(address, value)

    def read_ap(self, address, now=True):
        return now_or_later(self.chip.ap(address), now)

    def write_ap(self, address, value):
        self.chip.ap(address, value & 0xFFFFFFFF)  # pyOCD passes on a result of -1 as it is.

    def read_ap_multiple(self, address, count=1, now=True):
        return now_or_later([self.chip.ap(address) for _ in range(count)], now)

    def write_ap_multiple(self, address, values):
        for value in values:
            self.write_ap(address, value)


def main(program, folder, *settings):
    logging.basicConfig(filename=f"{folder}/log", level=logging.WARNING)
    options = {
        "target_override": "cortex_m",
        "gdbserver_port": 0,
        "telnet_port": 0,
        "no_config": True,
    }
    options.update({"semihost_console_type": "console", "warning.cortex_m_default": False})
    for name, _, value in (setting.partition("=") for setting in settings):
        options[name] = value or True
    with Session(Probe(CortexM(Qemu(program))), options=options) as session:
        server = GDBServer(session, core=0)
        server.start()
        Path(folder, "ports~").write_text(
            f"{server.port} {server.telnet_server and server.telnet_server.port}"
        )
        Path(folder, "ports~").rename(f"{folder}/ports")
        server.join()


if __name__ == "__main__":
    main(*sys.argv[1:])
