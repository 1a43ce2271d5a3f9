"""The chain of calls of a run that has failed, as lines for the user."""
import os
import re
import time
from itertools import dropwhile
from typing import Iterator, List, Optional, Tuple

import gdb

from .errors import Refusal
from .faults import Fault, has_crashed, is_in_other_image, return_to
from .frames import LONGEST_CYCLE, OTHERS_CODE, Call, Walk, remark, set_registers
from .places import Place, find_places
from .threads import Thread, find_threads

FIRST_LINES, LAST_LINES, LONGEST_NAME, FEWEST_TURNS = 40, 12, 160, 4
SECONDS_FOR_THREADS = 6


def _is_ours(call: Call) -> bool:
    if not call.path:
        return call.function.startswith(("__semihost_", "semihost_"))
    return call.path.startswith("/semihost-library/") and "/newlib/" not in call.path


def _find_calls(fault: Optional[Fault]) -> List[Call]:
    """A crash ends in the report, on a stack of its own, and a handler for the fault is called
    from nowhere. Either way, the rest of the chain is the fault's."""
    if fault and is_in_other_image(fault):
        return [remark("in non-secure code, which is not in this image")]
    crashed = has_crashed()
    calls = [] if fault and crashed else Walk().follow()
    handlers = [call.path.endswith("/crt0/fault_signal.c") for call in calls]
    if not fault or not (crashed or any(handlers)):
        return calls
    calls = (
        [] if crashed else [*calls[: handlers.index(True)], remark("a signal handler was called")]
    )
    try:
        return_to(fault)
    except (gdb.error, Refusal):
        return calls
    return calls + Walk().follow()


def _without_our_own(calls: List[Call]) -> List[Call]:
    """Of our library's frames, only the function that the program has called is of any interest."""
    return [
        call._replace(function=call.function.replace("__wrap_", ""))
        for call, caller in zip(calls, [*calls[1:], None])
        if not _is_ours(call)
        or (
            caller is not None
            and caller.function
            and not _is_ours(caller)
            and not call.function.startswith(("__semihost_", "__ubsan_", "__asan_"))
        )
    ]


def _short_path(path: str) -> str:
    if OTHERS_CODE.search(path):
        return os.path.basename(path)
    relative = os.path.relpath(path)
    return "/".join(path.split("/")[-2:]) if relative.startswith("..") else relative


def _text_of(call: Call) -> str:
    name = call.function[:LONGEST_NAME] + "..." * (len(call.function) > LONGEST_NAME)
    place = f"{_short_path(call.path)}:{call.line}" if call.line else f"{call.pc:#010x}"
    return f"{name} at {place}"


def _line_for(number: int, call: Call) -> str:
    return f"  #{number} {_text_of(call)}" if call.function else f"     ({call.path})"


def _line_for_place(place: Place) -> str:
    """C++ containers allocate in their own headers, so the program's line is looked for."""
    own = [call for call in place.calls if call.line and not OTHERS_CODE.search(call.path)]
    return f"  {place.text} in {_text_of((own or place.calls)[0])}"


def _recursion_at(calls: List[Call], start: int) -> Tuple[int, int]:
    """The length of the cycle that begins there, and how many turns it makes."""
    for length in range(1, LONGEST_CYCLE + 1):
        end = start + length
        while end < len(calls) and calls[end] == calls[end - length]:
            end += 1
        if end - start >= FEWEST_TURNS * length:
            return length, (end - start) // length
    return 1, 1


def _folded(calls: List[Call]) -> Iterator[str]:
    index = number = 0
    while index < len(calls):
        length, turns = _recursion_at(calls, index)
        for call in calls[index : index + length]:
            yield _line_for(number, call)
            number += bool(call.function)
        if turns > 1:
            which = "that call" if length == 1 else f"those {length} calls"
            yield f"     ({which} {turns - 1:,} times more)"
        index += length * turns
        number += length * (turns - 1)


def _lines_for(calls: List[Call]) -> List[str]:
    lines = list(_folded(calls))
    if len(lines) > FIRST_LINES + LAST_LINES + 1:
        left_out = len(lines) - FIRST_LINES - LAST_LINES
        lines[FIRST_LINES:-LAST_LINES] = [f"     ({left_out:,} lines left out)"]
    return lines


def _other_threads(threads: List[Thread], deadline: float) -> Iterator[str]:
    """One that the tick has stopped is shown from where it was."""
    for thread in threads:
        yield thread.title
        try:
            if time.monotonic() < deadline:
                set_registers(thread.registers)
                calls = _without_our_own(Walk(deadline).follow())
                yield from _lines_for(list(dropwhile(lambda call: not call.function, calls)))
        except (gdb.error, Refusal):
            pass


def backtrace(fault: Optional[Fault]) -> List[str]:
    deadline = time.monotonic() + SECONDS_FOR_THREADS
    places = list(find_places())
    is_leak = any(place.is_leak for place in places)  # The calls of exit would say nothing.
    threads = [] if is_leak else list(find_threads())
    calls = [] if is_leak else _without_our_own(_find_calls(fault))
    lines = [thread.title for thread in threads if thread.is_current] + _lines_for(calls)
    lines += map(_line_for_place, places)
    lines += _other_threads([thread for thread in threads if not thread.is_current], deadline)
    if calls and not any(call.line and not OTHERS_CODE.search(call.path) for call in calls):
        if any(call.pc for call in calls):
            lines.append("semihost-run: for files and lines, build with -g")
    return [re.sub(r"[\0-\x1f]", "?", line) for line in lines]
