"""Runs inside Renode, in its Python 2. semihost_gdb/renode.py sends it there, and calls it.

Renode only logs an access to unmapped memory, and lets the core run on. It has no hook for one. So
this reads the log as it is written, which is on the core's own thread, and stops the core.
"""
import re

from Antmicro.Renode.Core import EmulationManager
from Antmicro.Renode.Logging import Logger, LoggerBackend, LogLevel
from Antmicro.Renode.Peripherals.Bus import Access, BusHookDelegate, SysbusAccessWidth
from Antmicro.Renode.Peripherals.Bus import UnhandledAccessBehaviour
from Antmicro.Renode.Peripherals.CPU import HaltArguments, HaltReason, MpuAccess, RegisterValue
from System import Action, Delegate, UInt64
from System.Reflection import BindingFlags

# A tag marks a device that is there, and only has no model.
UNMAPPED = re.compile(r"(?!.*\(tag: )(?:.*\W)?(?:Read|Write)\w* \w+ non existing \w+ at (0x\w+)")
ABORT = re.compile(r"CPU abort \S+ (.*)")
TAKING_EXCEPTION, FRAME_SIZE, SYSTICK_CONTROL = 5, 32, 0xE000E010
PRIVATE = BindingFlags.Instance | BindingFlags.NonPublic


def private_field(kind, name):
    return kind.GetField(name, PRIVATE) or private_field(kind.BaseType, name)


class Watch(LoggerBackend):
    core = trouble = hooked = None

    def is_first_trouble(self):
        """GDB's own accesses come on another thread."""
        return not self.trouble and self.core and self.core.OnPossessedThread

    def stop_at(self, trouble):
        self.trouble = trouble
        numbers = [each.Index for each in self.core.GetRegisters() if each.IsGeneral]
        self.registers = [(number, self.core.GetRegister(number)) for number in numbers]
        self.core.EnterSingleStepModeSafely(HaltArguments(HaltReason.Step, self.core))
        self.core.RequestTranslationBlockRestart(True)  # Or it runs on to the end of its slice.

    def on_null_write(self, core, address, width, value):
        """Renode's flash is RAM, so a write through a null pointer would just work."""
        if self.is_first_trouble():
            self.stop_at("0x%x" % address)

    def on_exception(self, kind):
        """If the MPU refuses the frame of an exception on M profile, Renode tries again for ever,
        and answers nobody. With the MPU off, it gets through."""
        if kind == TAKING_EXCEPTION and self.is_first_trouble() and self.core.MPUEnabled:
            frame = (int(self.core.SP.RawValue) & ~7) - FRAME_SIZE
            if frame >= 0 and not self.core.TryTranslateAddress(frame, MpuAccess.Write)[0]:
                self.core.MPUEnabled = False
                self.stop_at("overflow")

    def Log(self, entry, *rest):
        if not self.is_first_trouble():
            return
        unmapped, abort = UNMAPPED.match(entry.Message), ABORT.match(entry.Message)
        if unmapped:
            self.stop_at(unmapped.group(1))
        elif abort:
            self.trouble, self.registers = abort.group(1), []

    def return_to_fault(self):
        """The core stops a little late. Gives the address, "overflow", or Renode's own words."""
        for number, value in self.registers if self.trouble else []:
            if self.core.GetRegister(number).RawValue != value.RawValue:  # Some cannot be set.
                self.core.SetRegister(number, value)
        return self.trouble

    def on_halt(self, halt):
        """A jump to unmapped memory aborts the core. GDB would be told that the program is gone,
        and could then fetch neither its output nor its calls."""
        if halt.Reason == HaltReason.Abort and self.trouble:
            private_field(halt.GetType(), "<Reason>k__BackingField").SetValue(halt, HaltReason.Step)

    def on_reset(self, machine):
        """Renode knows where a program starts only if it has loaded that itself."""
        if self.table is None:
            self.core.PC = RegisterValue.Create(self.entry, self.core.PC.Bits)
        else:
            self.core.VectorTableOffset = self.table
            self.stop_tick()

    def stop_tick(self):
        """A reset may leave SysTick running, and a program would take it to be in use."""
        self.machine.SystemBus.WriteDoubleWord(SYSTICK_CONTROL, 0, self.core)

    def add_lasting_hooks(self):
        self.hooked = self.core
        field = private_field(self.core.GetType(), "Halted")
        ours = Action[HaltArguments](self.on_halt)  # It must come before the GDB server's.
        field.SetValue(self.core, Delegate.Combine(ours, field.GetValue(self.core)))
        if self.core.Architecture == "arm-m":
            self.core.AddHookAtInterruptBegin(Action[UInt64](self.on_exception))

    def start(self, machine, entry, table, guarded):
        self.stop_watching()  # The last run may have been killed.
        self.machine, self.entry, self.table, self.trouble = machine, entry, table, None
        self.core = [each for each in machine.SystemBus.GetCPUs() if each.DebuggerConnected][0]
        machine.MachineReset += self.on_reset
        self.guarded, self.guard = range(guarded), BusHookDelegate(self.on_null_write)
        for width in SysbusAccessWidth.Byte, SysbusAccessWidth.Word, SysbusAccessWidth.DoubleWord:
            for address in self.guarded[:: int(width)]:
                machine.SystemBus.AddWatchpointHook(address, width, Access.Write, self.guard)
        if table is not None:
            self.stop_tick()
        if self.hooked is not self.core:
            self.add_lasting_hooks()
        machine.SystemBus.UnhandledAccessBehaviour = UnhandledAccessBehaviour.Report
        EmulationManager.Instance.CurrentEmulation.CurrentLogger.SynchronousLogging = True
        Logger.AddBackend(self, "semihost", True)
        self.SetLogLevel(LogLevel.Warning)
        # A core whose memory was empty at the reset has been halted. Virtual time has raced ahead
        # meanwhile, and Renode would sleep until real time had caught up.
        machine.LocalTimeSource.AdvanceImmediately = True
        self.core.IsHalted = False
        EmulationManager.Instance.CurrentEmulation.StartAll()

    def leave(self):
        """The core would run on once GDB has gone, and even idle time takes a whole processor."""
        self.stop_watching()
        EmulationManager.Instance.CurrentEmulation.PauseAll()

    def stop_watching(self):
        if self.core:
            Logger.RemoveBackend(self)
            self.machine.MachineReset -= self.on_reset
            for address in self.guarded:
                self.machine.SystemBus.RemoveWatchpointHook(address, self.guard)
            self.core = None
