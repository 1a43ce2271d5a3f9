"""What the user has asked of a run on a board. host/run/boards/server_machine.c writes it."""
import os
from typing import Dict, List, NamedTuple, Optional


class Settings(NamedTuple):
    server: str
    starts_renode: bool  # The server is a command of the runner's, which does that.
    line: bytes
    reset: Optional[List[str]]  # None for the server's usual one.
    before_load: List[str]
    before_start: List[str]
    load: bool
    verify: bool
    collect: bool
    resets_allowed: int
    stack: Optional[range]  # None unless the peaks are wanted, and empty if it is not known.
    allocator: int


def read_settings(fd: int) -> Settings:
    """The file has entries of the form NAME=text, each with a zero after it."""
    given: Dict[str, List[str]] = {}
    for entry in os.pread(fd, os.fstat(fd).st_size, 0).split(b"\0"):
        name, _, text = os.fsdecode(entry).partition("=")
        given.setdefault(name, []).append(text)
    return Settings(
        server=given["server"][0],
        starts_renode="renode" in given,
        line=os.fsencode(given["line"][0]),
        reset=given.get("reset"),
        before_load=given.get("before-load", []),
        before_start=given.get("before-start", []),
        load="no-load" not in given,
        verify="no-verify" not in given,
        collect="unbuffered" not in given,
        resets_allowed=int(given.get("resets", ["0"])[0]),
        stack=range(*map(int, given["stack"][0].split())) if "stack" in given else None,
        allocator=int(given.get("allocator", ["0"])[0]),
    )
