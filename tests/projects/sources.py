"""Upstream sources from Debian's source packages, without Debian's own patches."""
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


def download(packages):
    missing = [name for name in sorted(packages) if not list(DOWNLOADS.glob(f"{name}_*.dsc"))]
    if missing:
        update()
        subprocess.run([*APT, "source", "--download-only", *missing], cwd=DOWNLOADS, check=True)


def unpack(package, folder):
    """Gives the version."""
    description = max(DOWNLOADS.glob(f"{package}_*.dsc"))
    shutil.rmtree(folder, ignore_errors=True)
    folder.parent.mkdir(parents=True, exist_ok=True)
    command = ["dpkg-source", "--skip-patches", "-x", description, folder]
    subprocess.run(command, check=True, capture_output=True)
    return description.stem.split("_")[1].split("-")[0]
