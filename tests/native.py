"""The programs of native/, which run our code on this machine under ASan and UBSan."""
import os
from functools import lru_cache

from support import BUILD, ROOT, SLOW, check, execute

FOLDER = ROOT / "tests/native"
SEED = int(os.environ.get("FUZZ_SEED", "1"))
EFFORT = int(os.environ.get("FUZZ_EFFORT", "1"))


@lru_cache(maxsize=None)
def prepare():
    check(["flock", BUILD, "make", "-j2", "-C", ROOT, "-f", FOLDER / "Makefile"], timeout=SLOW)
    # Older sanitizers crash on kernels that randomise addresses widely. Containers may forbid this.
    return ["setarch", "-R"] if execute(["setarch", "-R", "true"]).returncode == 0 else []


def run(name, *arguments, within=()):
    check([*within, *prepare(), BUILD / "native" / name, *arguments], timeout=SLOW * EFFORT)
