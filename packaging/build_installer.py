"""Builds dist/meterroute-VERSION-setup.exe, which needs no Python and no administrator.

It needs NSIS 3, and Python 3.11 or later for Windows. It installs the libraries into an environment of its
own under build/installer, so that the installer holds nothing that happens to be on the machine.
"""

import argparse
import os
import runpy
import shutil
import subprocess
import sys
import tomllib
import venv
from importlib import metadata
from pathlib import Path

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent
WORK = CHECKOUT / "build" / "installer"
PYTHON = WORK / "env" / "Scripts" / "python.exe"
PROGRAM = WORK / "meterroute"
ICON = WORK / "meterroute.ico"
VERSION = runpy.run_path(str(CHECKOUT / "meterroute" / "version.py"))["__version__"]
# In the environment, but not in the program. PyInstaller is listed, since its launcher is.
BUILD_TOOLS = {"pip", "altgraph", "pefile", "pywin32-ctypes", "pyinstaller-hooks-contrib"}


def run(*command: str | Path) -> None:
    if status := subprocess.call(command):
        sys.exit(f"Failed with status {status}: {' '.join(map(str, command))}")


def find_makensis() -> str:
    folders = [os.environ.get("PATH", ""), os.path.expandvars(r"%ProgramFiles(x86)%\NSIS")]
    return shutil.which("makensis", path=os.pathsep.join(folders)) or sys.exit(
        "makensis was not found. Install NSIS 3, or put its folder on the PATH."
    )


def install_libraries() -> None:
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    if not PYTHON.exists():
        venv.create(WORK / "env", with_pip=True)
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--no-compile", "--only-binary", ":all:"]
    run(*pip, *project["dependencies"], *project["optional-dependencies"]["installer"])


def draw_icon(path: Path) -> None:
    from PIL import Image
    from PySide6.QtGui import QImageReader

    reader = QImageReader(str(CHECKOUT / "resources" / "icon.svg"))
    reader.setScaledSize(reader.size() * (256 / reader.size().width()))
    reader.read().save(str(path.with_suffix(".png")))
    with Image.open(path.with_suffix(".png")) as image:
        image.save(path, sizes=[(side, side) for side in (16, 24, 32, 48, 64, 256)])


def gather_licences(folder: Path) -> None:
    """A folder for each library with the licence files that it ships, and README.txt that lists them all."""
    shutil.copytree(HERE / "licences", folder)  # Qt's, which its wheel lacks
    shutil.copy(CHECKOUT / "LICENSE", folder / "meterroute.txt")
    shutil.copy(next(Path(sys.base_prefix).glob("LICENSE*.txt")), folder / "Python.txt")
    lines = []
    for library in sorted(metadata.distributions(), key=lambda each: each.name.lower()):
        if library.name.lower().replace("_", "-") in BUILD_TOOLS:
            continue
        for file in filter(is_licence, library.files or ()):
            target = folder / library.name / "-".join(file.parts[1:] or file.parts).removeprefix("licenses-")
            target.parent.mkdir(exist_ok=True)
            shutil.copy(file.locate(), target)
        lines.append(f"{library.name} {library.version}: {licence_name(library)}")
    with (folder / "README.txt").open("a", encoding="utf-8") as index:
        index.write("\n".join(["", *lines, ""]))


def is_licence(file: metadata.PackagePath) -> bool:
    named = any(word in file.name.lower() for word in ("licen", "copying", "notice"))
    filed = file.parts[0].endswith(".dist-info") and "licenses" in file.parts
    return filed or (named and file.suffix not in (".py", ".pyc", ".pyi", ".dll", ".pyd"))


def licence_name(library: metadata.Distribution) -> str:
    fields = library.metadata
    classified = [each.split(" :: ")[-1] for each in fields.get_all("Classifier", []) if "License ::" in each]
    stated = fields.get("License", "")
    short = stated if "\n" not in stated else ""
    return fields.get("License-Expression") or short or ", ".join(classified) or "see its folder"


def freeze() -> None:
    """Makes the program's folder. It runs in the environment that `install_libraries` made."""
    draw_icon(ICON)
    folders = ["--distpath", WORK, "--workpath", WORK / "analysis"]
    spec = [HERE / "meterroute.spec", "--", ICON]
    run(PYTHON, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", *folders, *spec)
    gather_licences(PROGRAM / "licences")


def pack(makensis: str) -> None:
    installer = CHECKOUT / "dist" / f"meterroute-{VERSION}-setup.exe"
    installer.parent.mkdir(exist_ok=True)
    values = {"VERSION": VERSION, "PROGRAM": PROGRAM, "ICON": ICON, "INSTALLER": installer}
    defines = [f"-D{name}={value}" for name, value in values.items()]
    run(makensis, "-V2", "-INPUTCHARSET", "UTF8", *defines, HERE / "installer.nsi")
    print(f"Wrote {installer.name} in dist ({installer.stat().st_size / 1e6:.0f} MB).")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--wine", metavar="PYTHON.EXE", help="on Linux: a Windows Python, to run under Wine")
    parser.add_argument("--step", choices=["libraries", "freeze"], help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.step == "libraries":
        install_libraries()
    elif arguments.step == "freeze":
        freeze()
    elif sys.platform != "win32" and not arguments.wine:
        parser.error("The installer is built on Windows, or with --wine.")
    else:
        makensis, wine = find_makensis(), ["wine"] if arguments.wine else []
        run(*wine, arguments.wine or sys.executable, __file__, "--step", "libraries")
        run(*wine, PYTHON, __file__, "--step", "freeze")
        pack(makensis)


if __name__ == "__main__":
    main()
