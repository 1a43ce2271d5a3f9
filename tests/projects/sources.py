"""Upstream sources from Debian's source packages, without Debian's own patches."""
import re
import shutil
import subprocess

from support import BUILD

TOP = BUILD / "projects"
DOWNLOADS = TOP / "downloads"
# A list of our own, so that the machine's settings need no deb-src lines and stay as they are.
APT = [
    "apt-get",
    "-qq",
    "-oDir::Etc::SourceList=/dev/null",
    f"-oDir::Etc::SourceParts={DOWNLOADS}/parts",
    f"-oDir::State::Lists={DOWNLOADS}/lists",
    f"-oDir::Cache={DOWNLOADS}",
    "-oAPT::Sandbox::User=root",
]


def update():
    for folder in "parts", "lists/partial":
        (DOWNLOADS / folder).mkdir(parents=True, exist_ok=True)
    line = "deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)"
    known = subprocess.check_output(
        ["apt-get", "indextargets", "--format", line, "Origin: Debian", "Identifier: Packages"],
        text=True,
    )
    assert known, "apt knows no Debian archive: run 'apt-get update'"
    (DOWNLOADS / "parts/debian.list").write_text("\n".join(sorted(set(known.splitlines()))) + "\n")
    subprocess.run([*APT, "update"], check=True)


def tarballs_of(package):
    return sorted(DOWNLOADS.glob(f"{package}_*.orig.tar.?z")) + sorted(
        DOWNLOADS.glob(f"{package}_*.orig.tar.bz2")
    )


def download(packages):
    """A mirror may lack Debian's own part of a package, which is of no use here anyway."""
    missing = [name for name in sorted(packages) if not tarballs_of(name)]
    if missing:
        update()
    for name in missing:
        done = subprocess.run(
            [*APT, "source", "--download-only", name], cwd=DOWNLOADS, capture_output=True, text=True
        )
        assert tarballs_of(name), done.stderr


def unpack(package, folder):
    """Gives the version."""
    tarball = tarballs_of(package)[-1]
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    subprocess.run(["tar", "-xf", tarball, "-C", folder, "--strip-components=1"], check=True)
    return re.search(r"_(.*)\.orig", tarball.name)[1]
