"""Pages, processor time and memory of a month of route sheets, beside an earlier commit's.

    python benchmarks/sheets.py DATA --baseline FOLDER

DATA holds towns/santa-maria and maps/porto-alegre.osm.pbf. FOLDER is a checkout of the earlier commit. Each
version imports and solves the town itself, and then only its `export` command is measured. Needs Linux.
"""

import argparse
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from pypdf import PdfReader

ROOT = Path(__file__).resolve().parent.parent


def run(code: Path, *words: object) -> tuple[float, float]:
    """The processor seconds and the peak megabytes of one command."""
    paths = os.pathsep.join(filter(None, [str(code), os.environ.get("PYTHONPATH")]))
    command = [sys.executable, "-P", "-m", "meterroute", *map(str, words)]
    quiet = subprocess.DEVNULL
    child = subprocess.Popen(command, env=os.environ | {"PYTHONPATH": paths}, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        sys.exit(f"Failed in {code}: {' '.join(command)}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000


def prepare(
    code: Path, district: Path, streets: Path, meters: Path | None, readers: int, seconds: float
) -> None:
    run(code, "import", streets, "-o", district)
    if meters:
        run(code, "meters", district, meters)
    run(code, "solve", district, "--readers", readers, "--days", 20, "--time-limit", seconds, "--threads", 1)


def measure(label: str, code: Path, district: Path, *flags: str) -> float:
    sheets = district.with_suffix(".pdf")
    seconds, megabytes = run(code, "export", district, "-o", sheets, *flags)
    reader = PdfReader(sheets)
    pages, routes = len(reader.pages), len(reader.outline) - ("compact" not in flags)
    figures = f"{routes} | {pages:,} | {pages / routes:.2f} | {seconds:.1f} | {megabytes:.0f}"
    print(f"| {label} | {figures} |", flush=True)
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--baseline", type=Path, help="a checkout to compare with, on Santa Maria")
    parser.add_argument("--layouts", default="standard,compact,detailed")
    parser.add_argument("--towns", default="Santa Maria,Porto Alegre")
    parser.add_argument("--time-limit", type=float, default=20, help="of each solve")
    given = parser.parse_args()
    santa_maria = given.data / "towns" / "santa-maria"
    towns = {
        "Santa Maria": (santa_maria / "streets.geojson", santa_maria / "addresses.csv", 5),
        "Porto Alegre": (given.data / "maps" / "porto-alegre.osm.pbf", None, 8),
    }
    print("| Sheets | Routes | Pages | Pages a route | Processor seconds | Peak MB |")
    print("|---|---|---|---|---|---|")
    seconds = {}
    with TemporaryDirectory() as folder:
        district = Path(folder) / "town.mroute"
        for town in given.towns.split(","):
            prepare(ROOT, district, *towns[town], given.time_limit)
            for layout in given.layouts.split(","):
                seconds[town, layout] = measure(f"{town}, {layout}", ROOT, district, "--layout", layout)
            district.unlink()
        if given.baseline:
            prepare(given.baseline.resolve(), district, *towns["Santa Maria"], given.time_limit)
            before = measure("Santa Maria, baseline", given.baseline.resolve(), district)
            if now := seconds.get(("Santa Maria", "standard")):
                print(f"\nThe standard layout is {before / now:.1f} times as quick as the baseline.")


if __name__ == "__main__":
    main()
