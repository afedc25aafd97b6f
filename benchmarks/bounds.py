"""Compares the relaxed flow and aggregate bounds with the values that their papers print.

    python benchmarks/bounds.py DATA_FOLDER [--seconds 20]

DATA_FOLDER holds the gdb, val, egl, mval and Lpr files, anywhere below it. The cases are those that the
papers solved to the end; of oegl, only those that took under three minutes there. The printed values are from
tables 5.1 to 5.3 of Arakaki's dissertation and tables 2 and 4 of the dissertation on the mixed problem. The
exit status is 1 if a bound is above the best published cost.
"""

import argparse
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path

from meterroute.bench.data import instance_path
from meterroute.bench.published import Case, cases_of
from meterroute.importers.benchmark import read_benchmark
from meterroute.planning.solving.solve import lower_bound

QUICK_OEGL = {
    "egl-e1-A": (5, 6, 7),
    "egl-e1-B": (7, 8, 9),
    "egl-e1-C": (10, 11, 12),
    "egl-e2-A": (8, 9),
    "egl-e2-B": (11,),
    "egl-e3-A": (8, 9, 10),
    "egl-e4-A": (9, 10, 11),
}
# For open routes, the printed value is the suite's lower bound. These are the aggregate model's, from A on.
MVAL = {
    1: (230, 261, 309),
    2: (324, 395, 521),
    3: (115, 142, 163),
    4: (580, 650, 630, 746),
    5: (597, 613, 697, 718),
    6: (326, 317, 355),
    7: (364, 412, 417),
    8: (581, 531, 617),
    9: (458, 453, 428, 514),
    10: (634, 661, 623, 642),
}
LPR = {"a": (13484, 28052, 76115), "b": (14835, 28645, 77859), "c": (18639, 36339)}
AGGREGATE = {
    **{f"mval{n}{'ABCD'[at]}": value for n, values in MVAL.items() for at, value in enumerate(values)},
    **{f"Lpr-{kind}-0{at + 1}": value for kind, values in LPR.items() for at, value in enumerate(values)},
}


def solved_by_the_paper(suite: str) -> list[Case]:
    if suite == "oegl":
        return [case for case in cases_of(suite) if case.readers in QUICK_OEGL.get(case.instance, ())]
    return [case for case in cases_of(suite) if not case.depot or case.instance in AGGREGATE]


def our_bound(data: Path, seconds: float, case: Case) -> tuple[float, bool]:
    """The bound, and whether its model was solved to the end."""
    district = read_benchmark(instance_path(case.instance, data))
    if case.depot:
        method, district = "aggregate", replace(district, depot=district.benchmark.depot)
    else:
        method, district = (
            "relaxed-flow",
            replace(district, crew=replace(district.crew, readers=case.readers)),
        )
    started = time.perf_counter()
    return lower_bound(district, method, seconds), time.perf_counter() - started < 0.95 * seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--seconds", type=float, default=20, help="the limit for each case")
    arguments = parser.parse_args()
    print("| Suite | Cases | Solved to the end | Equal | Different: ours, printed | Above a known cost |")
    print("|---|---|---|---|---|---|")
    unsound = 0
    with ProcessPoolExecutor() as pool:
        for suite in ("ogdb", "oval", "oegl", "mval", "lpr"):
            cases, count, different = solved_by_the_paper(suite), Counter[str](), []
            results = pool.map(partial(our_bound, arguments.data, arguments.seconds), cases)
            for case, (ours, ended) in zip(cases, results, strict=True):
                printed = AGGREGATE[case.instance] if case.depot else case.published.lower_bound
                count.update(ended=ended, equal=ended and ours == printed, above=ours > case.published.best)
                if ended and ours != printed:
                    readers = f" with {case.readers}" if case.readers else ""
                    different.append(f"{case.instance}{readers}: {ours:g}, {printed:g}")
            cells = suite, len(cases), +count["ended"], +count["equal"], "; ".join(different), +count["above"]
            print("|", " | ".join(map(str, cells)), "|", flush=True)
            unsound += count["above"]
    return 1 if unsound else 0


if __name__ == "__main__":
    raise SystemExit(main())
