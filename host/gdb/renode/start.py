"""Runs inside Renode, in its Python 2: loads the user's file, and starts the GDB server.

host/run/boards/renode_server.c sets the variables, and waits for the port to open.
"""
from Antmicro import Renode
from System import Console, Environment
from System.IO import File, Path

# Each can run what those of a lower rank can.
RANKS = ["0 0+ 1", "3", "4 4f", "7", "23 33", "55"]
M_PROFILE = {"cortex-m" + name: rank for rank, names in enumerate(RANKS) for name in names.split()}


def setting(name):
    return Environment.GetEnvironmentVariable("SEMIHOST_" + name)


def obey(monitor, command):
    """Renode only prints that a command has failed."""
    answer = monitor.Interaction = Renode.UserInterface.CommandInteractionEater()
    if not monitor.Parse(command, answer) or answer.HasError:
        raise Exception(answer.GetError() or answer.GetContents())


def load(monitor, path):
    if "\\" in path or not File.Exists(path):
        raise Exception("the platform's path must be UTF-8, and have no backslash")
    word = '"%s"' % path.replace('"', '\\"')
    if path.endswith(".repl"):
        obey(monitor, "mach create")
        obey(monitor, "machine LoadPlatformDescription " + word)
    else:
        obey(monitor, "$bin = @" + setting("PROGRAM"))
        obey(monitor, "include " + word)
        Renode.Core.EmulationManager.Instance.CurrentEmulation.PauseAll()
    if not monitor.Machine:
        raise Exception("the script leaves no machine selected")


def can_run(core, wanted):
    """Renode's Cortex-M0 runs a Cortex-M3's code, on which the real one would fault."""
    if wanted not in M_PROFILE:
        return core.Architecture == wanted
    is_older = M_PROFILE.get(core.Model, len(M_PROFILE)) < M_PROFILE[wanted]
    return core.Architecture == "arm-m" and not is_older


def choose_core(cores):
    wanted = setting("WANTED_CPU")
    for core in cores:
        if can_run(core, wanted):
            return core
    found = ", ".join(core.Model for core in cores)
    raise Exception("the program is for %s, but the platform has %s" % (wanted, found or "no CPU"))


def start(monitor):
    path = Path.GetFullPath(setting("PLATFORM"))
    load(monitor, path)
    cores = list(monitor.Machine.SystemBus.GetCPUs())
    core = choose_core(cores)
    for other in cores if path.endswith(".repl") else []:
        other.IsHalted = other is not core  # Nothing has given it a program.
    monitor.Parse("machine StopGdbServer")  # It fails unless the script has started one.
    monitor.Machine.StartGdbServer(int(setting("PORT")), True, core)


try:
    start(globals()["monitor"])
except Exception as error:  # Or Renode would go on waiting for commands.
    Console.Error.WriteLine(" ".join(unicode(error).split()))  # noqa: F821
    Environment.Exit(1)
