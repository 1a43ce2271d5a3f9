"""What kind of GDB server is at the other end."""
import gdb


def server_is_qemu() -> bool:
    try:
        return "ENABLE=" in gdb.execute("maintenance packet qqemu.sstepbits", to_string=True)
    except gdb.error:
        return False
