"""The GDB host. Only `operation` and `Target` are public; see docs/gdb-host.md."""
from .target import Target
from .user import operation

__all__ = ["Target", "operation"]
