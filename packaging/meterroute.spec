# A folder that runs without Python:  pyinstaller packaging/meterroute.spec [-- ICON]
# It makes dist/meterroute, with the programs `meterroute` (console) and `meterroute-window`.

import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

HERE = Path(SPECPATH)
CHECKOUT = HERE.parent
ICON = sys.argv[1] if len(sys.argv) > 1 else None

# Methods, bounds and formats are imported by name, where the analysis cannot see it.
ours = [
    ".".join(path.relative_to(CHECKOUT).with_suffix("").parts).removesuffix(".__init__")
    for path in (CHECKOUT / "meterroute").rglob("*.py")
]
# These import their parts from compiled code, or by name.
theirs = [
    *collect_submodules("pyogrio", lambda name: "tests" not in name),
    *collect_submodules("osmium"),
    *collect_submodules("chardet"),
    *collect_submodules("holidays"),
    *collect_submodules("matplotlib.backends", lambda name: name.endswith(("_agg", "_svg", "_pdf", "_qtagg"))),
]

analysis = Analysis(
    [str(HERE / "launch.py")],
    pathex=[str(CHECKOUT)],
    hiddenimports=ours + theirs,
    datas=[
        (str(CHECKOUT / "resources"), "meterroute/resources"),
        (str(CHECKOUT / "samples"), "meterroute/samples"),
        (str(CHECKOUT / "LICENSE"), "."),
        *collect_data_files("pyogrio", excludes=["tests"]),
        *collect_data_files("chardet"),
        *collect_data_files("holidays"),
        *copy_metadata("osmnx"),
    ],
    # Without Dask, bench and batch run in one process.
    excludes=["dask", "distributed", "tkinter", "pytest", "hypothesis", "mypy"],
    # The kernel cache is keyed on the solver's source files, so they must be on disk.
    module_collection_mode={"meterroute": "py"},
)
modules = PYZ(analysis.pure)
programs = [
    EXE(modules, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=ICON, upx=False)
    for name, console in (("meterroute", True), ("meterroute-window", False))
]
COLLECT(*programs, analysis.binaries, analysis.datas, name="meterroute", upx=False)
