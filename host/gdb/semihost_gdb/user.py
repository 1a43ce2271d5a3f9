"""The operations that users add."""
from typing import Callable, Dict, Optional

from .target import Target

Handler = Callable[[Target, int], Optional[int]]
handlers: Dict[int, Handler] = {}


def operation(number: int) -> Callable[[Handler], Handler]:
    """Make the decorated function serve operation `number`, from 0x100 to 0x1FF."""
    if not 0x100 <= number <= 0x1FF:
        raise ValueError(f"user operations are 0x100 to 0x1ff, not {number:#x}")

    def register(handler: Handler) -> Handler:
        handlers[number] = handler
        return handler

    return register
