"""The ways in which a call can end other than with a result."""


class Refusal(OSError):
    """A call that the host will not carry out: an errno for the target, and a line for the user."""


class Interrupted(Exception):
    """Ctrl-C came while the call was waiting, before it had any effect."""


class Exited(Exception):
    """The program has ended."""

    def __init__(self, status: int) -> None:
        super().__init__(status)
        self.status = status
