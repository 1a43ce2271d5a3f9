"""usage: odd_server.py HABIT QEMU...

QEMU's stub, with one habit of another server. The core is not where it starts, as after an earlier
test, unless the habit ends in "-fresh". Each monitor command is added to the file `commands`.
"""
import os
import re
import select
import subprocess
import sys
import time

HABIT = sys.argv[1].removesuffix("-fresh")
# The command that really resets, what any other gets, and the server's name.
RESETS = {
    "j-link": (b"reset", b"OK", b""),
    "renode": (b"machine Reset", b"E9999", b"Renode \xff"),
    "refuses": (None, b"E9999", b""),
    "ignores": (None, b"OK", b""),
    "hangs": (None, None, b""),
}


def packet(body):
    return b"$%s#%02x" % (body, sum(body) % 256)


def answer_monitor(command):
    real, other, name = RESETS.get(HABIT, (b"reset halt", b"OK", b""))
    with open("commands", "ab") as file:
        file.write(command + b"\n")
    if command == real:
        return None, packet(b"qRcmd," + b"system_reset".hex().encode())
    if command == b"version":
        return b"+" + packet(name.hex().encode() or b"OK"), b""
    return b"+" + (packet(other) if other else b""), b""


def answer(body, whole):
    """What goes back to GDB, and what goes on to QEMU."""
    if body.startswith((b"qqemu", b"vKill", b"vRun")):
        return b"+" + packet(b""), b""
    if body.startswith(b"qRcmd,"):
        return answer_monitor(bytes.fromhex(body[6:].decode()))
    if HABIT == "stalls" and re.match(rb"[cs]$|vCont;", body):
        return b"+", b""
    if HABIT == "slow" and body.startswith(b"m") and os.path.exists("dying"):
        time.sleep(0.2)
    return None, whole


def main():
    qemu = subprocess.Popen(sys.argv[2:], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
    if not sys.argv[1].endswith("-fresh"):
        qemu.stdin.write(packet(b"s"))
        while not re.search(rb"#..", qemu.stdout.read(4096)):
            pass
        qemu.stdin.write(b"+")
    pending = b""
    try:
        while data := os.read(fd := select.select([0, qemu.stdout.fileno()], [], [])[0][0], 65536):
            if fd:
                os.write(1, data)
                continue
            pending += data
            while found := re.match(rb"(?s)[^$]|\$([^#]*)#..", pending):
                pending = pending[found.end() :]
                back, on = answer(found[1] or b"", found[0])
                os.write(1, back or b"")
                qemu.stdin.write(on)
    finally:
        qemu.kill()


if __name__ == "__main__":
    main()
