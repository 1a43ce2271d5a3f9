"""Makes a core of Renode's start, reset and fault as a real one does, by ../renode/watch.py."""
import hashlib
import re
from pathlib import Path
from typing import Optional, Tuple

import gdb

from .reset import forget_registers
from .servers import server_is_renode
from .target import Target
from .text import execute

SOURCE = (Path(__file__).parent.parent / "renode/watch.py").read_bytes()
# One Renode may serve many runs, and more than one version of ours.
WATCH = "semihost_" + hashlib.sha256(SOURCE).hexdigest()[:8]
BYTES_IN_A_COMMAND, NEAR_NULL = 800, 256


def _evaluate(expression: str) -> str:
    """Renode says OK to a command that has failed, so a mark shows that this one has not."""
    answer = execute(f"monitor python \"print('semihost:' + str({expression}))\"").strip()
    if not answer.startswith("semihost:"):
        reason = answer.rpartition("\n")[2] or "it gives no reason"
        raise gdb.error(f"Renode cannot run our script, which is for 1.16: {reason}")
    return answer.partition(":")[2]


def _send_source() -> None:
    """Renode may be on another computer, so it cannot be given the file's name."""
    execute("monitor python \"semihost_source = ''\"")
    for start in range(0, len(SOURCE), BYTES_IN_A_COMMAND):
        piece = SOURCE[start : start + BYTES_IN_A_COMMAND].hex()
        execute(f"monitor python \"semihost_source += '{piece}'\"")
    code = "compile(str(bytearray.fromhex(semihost_source)), 'watch.py', 'exec')"
    made = f"(lambda names: eval({code}, names) or names['Watch']())({{'__name__': 'watch'}})"
    _evaluate(f"globals().update({WATCH}={made})")


def _constant_bytes_at_null() -> int:
    found = re.search(r" 0x0+->(0x\w+) .* LOAD READONLY", execute("maintenance info sections"))
    return min(int(found[1], 16), NEAR_NULL) if found else 0


def start(entry: int, vector_table: Optional[int]) -> None:
    """To be called once the program has been loaded."""
    if server_is_renode():
        if _evaluate(f"'{WATCH}' in globals()") == "False":
            _send_source()
        guarded = _constant_bytes_at_null()
        _evaluate(f"{WATCH}.start(monitor.Machine, {entry}, {vector_table}, {guarded})")


def return_to_fault() -> Optional[Tuple[str, Optional[int]]]:
    """If the core has done what a real one faults on, this puts it back as it was then. It gives
    the cause, and the address if that was a load or a store."""
    found = _evaluate(f"{WATCH}.return_to_fault()") if server_is_renode() else "None"
    if found == "None":
        return None
    forget_registers()
    if found == "overflow":
        return "stack overflow", None
    address = int(found, 16) if found.startswith("0x") else None
    if address == Target().register("pc") or "outside RAM or ROM" in found:
        return "bad jump target", None
    if address is not None:
        return "invalid memory access", address
    raise gdb.error(f"Renode has stopped the core: {found}")


def leave() -> None:
    if server_is_renode():
        _evaluate(f"{WATCH}.leave()")
