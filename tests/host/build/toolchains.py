"""Private copies of the toolchains, which tests may install into."""
import os
import shutil
from pathlib import Path

from support import BUILD, RISCV, check, triple


def copy_toolchain(tools, top):
    """GCC finds its files relative to its driver, so the rest can be links. Gives the prefix."""
    driver = Path(shutil.which(tools + "gcc")).resolve()
    private = Path(check([driver, "-print-libgcc-file-name"]).strip()).parent.resolve()
    origin = driver.parent.parent
    (top / "bin").mkdir(parents=True, exist_ok=True)
    for tool in driver.parent.glob(triple(tools) + "-*"):
        (top / "bin" / tool.name).symlink_to(tool)
    (top / "bin" / (triple(tools) + "-gcc")).unlink()
    shutil.copy(driver, top / "bin" / (triple(tools) + "-gcc"))
    for folder in private, (private / "../../.." / triple(tools)).resolve():
        (top / folder.relative_to(origin)).parent.mkdir(parents=True, exist_ok=True)
        check(["cp", "-Rs", folder, top / folder.relative_to(origin)])
    return f"{top}/bin/{triple(tools)}-"


def add_riscv_newlib(tools, multilib, flags):
    """Install newlib with its own libgloss and specs files, as riscv-gnu-toolchain does."""
    private = Path(check([tools + "gcc", "-print-libgcc-file-name"]).strip()).parent
    home = (private / "../../.." / triple(RISCV)).resolve()
    ours = BUILD / "lib/semihost" / triple(RISCV)
    shutil.copytree(ours / "semihost/newlib/include", home / "include", dirs_exist_ok=True)
    shutil.copytree(ours / multilib / "semihost/lib", home / "lib" / multilib, dirs_exist_ok=True)
    shutil.copytree(ours / "semihost/newlib/nano", home / "include/newlib-nano")

    work = home.parent / "libgloss-build"
    (work / "source").mkdir(parents=True)
    tarball = os.environ.get("NEWLIB_SOURCE") or next(
        Path("/usr/src/newlib").glob("newlib-*.tar.*")
    )
    check(
        [
            "tar",
            "-xf",
            tarball,
            "-C",
            work / "source",
            "--strip-components=1",
            "--wildcards",
            "*/libgloss/riscv",
        ]
    )
    source = work / "source/libgloss/riscv"
    (home / "include/machine/syscall.h").write_bytes((source / "machine/syscall.h").read_bytes())
    for library, pattern in ("libgloss.a", "sys_*.c"), ("libsemihost.a", "semihost-sys_*.c"):
        files = sorted(source.glob(pattern))
        if files:
            check([tools + "gcc", *flags, "-w", "-fpermissive", "-c", *files], cwd=work)
            check(
                [
                    tools + "ar",
                    "rc",
                    home / "lib" / multilib / library,
                    *(work / f"{path.stem}.o" for path in files),
                ]
            )
    shutil.copy(home / "lib" / multilib / "libgloss.a", home / "lib" / multilib / "libgloss_nano.a")
    for specs in source.glob("*.specs"):
        # Upstream's nano.specs finds its header by the sysroot, which Debian's GCC lacks.
        (home / "lib" / specs.name).write_text(
            specs.read_text().replace("=/include", f"{home}/include")
        )
    if not (home / "lib/semihost.specs").exists():  # It came with newlib 4.1.
        (home / "lib/semihost.specs").write_text("*lib:\n-lc -lsemihost\n\n")
    return home
