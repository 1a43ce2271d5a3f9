"""usage: halting_server.py ADDRESS QEMU...

Makes QEMU's stub act as a probe's server does: the core halts at the semihosting instruction, with
no breakpoint that GDB knows of.
"""
import os
import select
import subprocess
import sys


def packet(body):
    return b"$%s#%02x" % (body, sum(body) % 256)


def hide_breakpoint(qemu):
    qemu.stdin.write(packet(b"Z1,%x,2" % int(sys.argv[1], 16)))
    reply = b""
    while not reply.endswith(packet(b"OK")):
        reply += qemu.stdout.read(1)
    qemu.stdin.write(b"+")


def main():
    qemu = subprocess.Popen(sys.argv[2:], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
    hidden = False
    while True:
        ready = select.select([0, qemu.stdout], [], [])[0][0]
        data = os.read(0, 65536) if ready == 0 else qemu.stdout.read(65536)
        if not data or (ready == 0 and b"$D" in data):
            os.write(1, b"+" + packet(b"OK"))
            break
        if ready != 0:
            os.write(1, data)
            continue
        if b"$qqemu.sstepbits" in data:  # By now GDB has connected, which clears breakpoints.
            if not hidden:
                hide_breakpoint(qemu)
            hidden = True
            data = packet(b"qUnknown")
        qemu.stdin.write(data)
    qemu.kill()


if __name__ == "__main__":
    main()
