"""Lists the frames that GDB's unwinder finds, from a state that is put into the core's registers.

That spoils the state, so it is for a run that is over, or for one whose registers have been saved.
"""
import re
import time
from itertools import islice
from typing import Dict, Iterator, List, NamedTuple, Optional

import gdb

from .target import Target
from .text import execute, from_gdb

Registers = Dict[str, int]

SECONDS, MOST_FRAMES = 8, 2000
# A chain this long is looked at for a recursion, of a cycle no longer than that.
DEEP, LONGEST_CYCLE = 128, 24
ENOUGH_CALLS, MOST_PUSHED = 8, 64
FIRST_CALLS = ("main", "__semihost_begin_thread")
ARM_REGISTERS = [*(f"r{number}" for number in range(13)), "sp", "lr"]
MODE_MASK, MODE_FIQ, MODE_IRQ, MODE_SVC = 0x1F, 0x11, 0x12, 0x13
VECTOR_ALIGNMENT, IRQ_VECTOR = 0x10000, 0x18
CALLS = re.compile(r"(blx?|(c\.)?jalr?)\s")
DIRECT_CALL = re.compile(r"(0x[0-9a-f]+) <(?!__\w+_(veneer|from_thumb|from_arm))")
OTHERS_CODE = re.compile(r"/newlib/|/libgcc/|/libstdc\+\+|/include/c\+\+/|^/semihost-library/")
PLAIN_FRAMES = (gdb.NORMAL_FRAME, gdb.INLINE_FRAME)
LEAVES_INTERRUPT = re.compile(r"^(subs|movs)\s+pc, lr|pc}\^|^mret")


class Call(NamedTuple):
    """With no `function`, `path` is a remark that stands in the chain."""

    function: str
    path: str = ""
    line: int = 0
    pc: int = 0


def remark(text: str) -> Call:
    return Call("", text)


def is_code(address: int) -> bool:
    sections = execute("maintenance info sections CODE")
    return address != 0 and any(
        int(start, 16) <= address < int(end, 16)
        for start, end in re.findall(r"(0x[0-9a-f]+)->(0x[0-9a-f]+)", sections)
    )


def set_registers(registers: Registers) -> None:
    """After each change GDB looks for the frame that it was in, which must not take it up the whole
    of a stack that has overflowed."""
    gdb.execute("set backtrace limit 1")
    try:
        for name, value in registers.items():
            Target().set_register(name, value)
    finally:
        gdb.execute("set backtrace limit unlimited")


def general_registers() -> Registers:
    """In the order of their numbers, and without the PC. RV32E has only 16."""
    target, registers = Target(), {}
    names = [f"x{number}" for number in range(32)] if target.riscv else ARM_REGISTERS
    for name in names:
        try:
            registers[name] = target.register(name)
        except (gdb.error, ValueError):
            break
    return registers


def save_registers() -> Registers:
    """For set_registers to put back. The mode comes first, since it chooses among the others."""
    target = Target()
    mode = {} if target.riscv or target.is_m_profile() else {"cpsr": target.register("cpsr")}
    registers = {**mode, **general_registers(), "pc": target.register("pc")}
    registers.pop("x0", None)
    return registers


def _describe(frame: gdb.Frame) -> Call:
    if frame.type() == gdb.SIGTRAMP_FRAME:
        return remark("an exception handler was called")
    place = frame.find_sal()
    if not place.symtab or not place.line:
        return Call(from_gdb(frame.name()) or "??", pc=frame.pc())
    return Call(from_gdb(frame.name()) or "??", from_gdb(place.symtab.fullname()), place.line)


def _frames() -> Iterator[gdb.Frame]:
    """They end where the stack no longer makes sense."""
    try:
        frame: Optional[gdb.Frame] = gdb.newest_frame()
        while frame and (frame.type() == gdb.SIGTRAMP_FRAME or is_code(frame.pc())):
            yield frame
            frame = frame.older()
    except gdb.error:
        pass


def _state_of(frame: gdb.Frame) -> Registers:
    """Enough to start again at an older frame. The PC is moved back, into the call."""
    mask = (1 << 8 * Target().word) - 1
    names = ["sp", "fp"] if Target().riscv else ["sp", "r7", "r11"]
    state = {name: int(frame.read_register(name)) & mask for name in names}
    return {**state, "pc": frame.pc() - 2}


def _may_be_in_interrupt(target: Target) -> bool:
    """On M profile GDB goes through a handler by itself."""
    try:
        if target.riscv:
            return target.signed(target.register("mcause")) < 0
        return target.register("cpsr") & MODE_MASK in (MODE_IRQ, MODE_FIQ)
    except (gdb.error, ValueError):
        return False


def _is_interrupt_handler(frame: gdb.Frame) -> bool:
    if frame.name() == "__semihost_interrupted":  # Our tick says how to unwind it.
        return False
    if frame.type() != gdb.NORMAL_FRAME or not _may_be_in_interrupt(Target()):
        return False
    code = execute(f"disassemble {frame.pc() - bool(frame.newer()):#x}")
    return any(LEAVES_INTERRUPT.search(line.split(":\t")[-1]) for line in code.splitlines())


def _function_at(address: int) -> str:
    """GCC moves the code that seldom runs to a part of the function with a name of its own."""
    place = execute(f"info symbol {address:#x}")
    return re.split(r" \[clone \.cold|\.cold\b| \+ \d+ in section| in section", place)[0]


def _has_called(caller: gdb.Frame, callee: gdb.Frame) -> bool:
    """An RTOS starts a task with a return address at the first instruction of an exit function, and
    GDB takes the function that lies before that one for the caller. A true call returns to such a
    place only if it is the last instruction of its function, so that instruction is looked at."""
    pc = caller.pc()
    is_call = callee.type() == gdb.NORMAL_FRAME and caller.type() in PLAIN_FRAMES
    if not is_call or _function_at(pc - 1) == _function_at(pc):
        return True
    for size in 4, 2:
        (last,) = caller.architecture().disassemble(pc - size)
        if last["length"] == size and CALLS.match(last["asm"]):
            called = DIRECT_CALL.search(last["asm"])
            inside = callee.pc() - _has_made_call(callee)
            return not called or _function_at(int(called[1], 16)) == _function_at(inside)
    return False


def _has_made_call(frame: gdb.Frame) -> bool:
    """Its PC is then a return address, and may lie just past its end."""
    newer = frame.newer()
    while newer and newer.type() == gdb.INLINE_FRAME:
        newer = newer.newer()
    return bool(newer) and newer.type() != gdb.SIGTRAMP_FRAME


def _return_from_interrupt(caller: gdb.Frame) -> None:
    """GDB takes a handler for a plain function. On RISC-V it then misses the interrupted PC, and on
    Arm the interrupted stack. That is taken to be Supervisor mode's, in which main runs."""
    target, state = Target(), {**_state_of(caller), "pc": caller.pc()}
    if target.riscv:
        set_registers({**state, "ra": caller.pc(), "pc": target.register("mepc")})
    else:
        del state["sp"]
        set_registers({"cpsr": target.register("cpsr") & ~MODE_MASK | MODE_SVC, **state})


def _leave_vector() -> None:
    """QEMU often stops just as it has taken an interrupt, when the handler has done nothing yet."""
    target = Target()
    if not _may_be_in_interrupt(target):
        return
    pc = target.register("pc")
    if target.riscv and pc == target.register("mtvec"):
        set_registers({"pc": target.register("mepc")})
    elif not target.riscv and pc % VECTOR_ALIGNMENT == IRQ_VECTOR:
        mode = target.register("cpsr") & ~MODE_MASK | MODE_SVC
        set_registers({"pc": target.register("lr") - 4, "cpsr": mode})


def newest_functions(count: int) -> List[str]:
    return [_describe(frame).function for frame in islice(_frames(), count)]


def select_own_frame() -> bool:
    """The newest that is the program's, and not a library's. False if that is the newest of all."""
    for frame in islice(_frames(), DEEP):
        call = _describe(frame)
        if call.line and not OTHERS_CODE.search(call.path):
            frame.select()
            return bool(frame.newer())
    return False


def leads_somewhere() -> bool:
    """Whether GDB finds a chain from here that is long, or ends as one should."""
    functions = newest_functions(ENOUGH_CALLS)
    return len(functions) == ENOUGH_CALLS or any(name in FIRST_CALLS for name in functions)


def _is_last_frame() -> bool:
    return len(list(islice(_frames(), 2))) < 2


class Walk:
    def __init__(self, deadline: float = 0) -> None:
        self.calls: List[Call] = []
        self._deadline = deadline or time.monotonic() + SECONDS
        self._budget = MOST_FRAMES

    def _may_go_on(self) -> bool:
        self._budget -= 1
        return self._budget > 0 and time.monotonic() < self._deadline

    def _cycle(self) -> List[Call]:
        for length in range(1, LONGEST_CYCLE + 1):
            cycle = self.calls[-length:]
            if self.calls[-4 * length :] == 4 * cycle:
                return cycle
        return []

    def _skip_recursion(self, frame: gdb.Frame, cycle: List[Call]) -> None:
        """An overflow leaves too many frames to visit. Each turn of the cycle takes the same room,
        so GDB is started further and further up the stack, until it finds the cycle no more."""
        first = _state_of(frame)
        for _ in cycle:
            frame = frame.older()
        second = _state_of(frame)
        stride = second["sp"] - first["sp"]

        def go_to(turns: int) -> bool:
            moved = {name for name in first if second[name] - first[name] == stride}
            set_registers({name: first[name] + turns * stride * (name in moved) for name in first})
            return [_describe(each) for each in islice(_frames(), 2 * len(cycle))] == 2 * cycle

        turns, step, growing = 0, 1, True
        while stride > 0 and step and time.monotonic() < self._deadline:
            found = go_to(turns + step)
            turns += step * found
            growing &= found
            step = step * 2 if growing else step // 2
        go_to(turns)
        self.calls += turns * cycle

    def _follow_stack(self) -> bool:
        """True if it has moved the registers, and the chain goes on from there."""
        newer: Optional[gdb.Frame] = None
        for count, frame in enumerate(_frames()):
            if not self._may_go_on():
                self.calls.append(remark("and more"))
                return False
            if newer and _is_interrupt_handler(newer):
                self.calls.append(remark("an interrupt handler was called"))
                _return_from_interrupt(frame)
                return True
            if newer and not _has_called(frame, newer):
                return False
            starts_frame = newer is not None and newer.type() == gdb.NORMAL_FRAME
            cycle = self._cycle() if count >= DEEP and starts_frame else []
            if cycle:
                self._skip_recursion(frame, cycle)
                return True
            self.calls.append(_describe(frame))
            newer = frame
        return False

    def _leave_assembly(self) -> None:
        """newlib's memcpy and its like do not say how to unwind them. They call nothing, so their
        caller is in the link register. What they have pushed is found by trying, if
        the source shows that this is such a function."""
        target, first = Target(), _describe(gdb.newest_frame())
        is_known = first.path.endswith(".S")
        if not (is_known or (not first.line and _is_last_frame())) or leads_somewhere():
            return
        caller, stack = target.register(target.link_register) & ~1, target.register("sp")
        if not is_code(caller):
            return
        self.calls.append(first)
        for pushed in [*range(0, MOST_PUSHED * is_known, target.word), 0]:
            set_registers({"pc": caller - 2, "sp": stack + pushed})
            if leads_somewhere():
                return

    def follow(self) -> List[Call]:
        try:
            _leave_vector()
            self._leave_assembly()
            while self._follow_stack():
                pass
        except (gdb.error, AttributeError):  # The stack has ended in the middle of a cycle.
            pass
        return self.calls
