"""Checks the lower bounds against every known cost, and against the values that their papers print.

    python benchmarks/bounds.py DATA_FOLDER [--only known|printed] [--seconds 20] [--workers N]

DATA_FOLDER holds the instances, reference.csv and best-known.csv under benchmarks/. The exit status is 1 if a
bound is above a known cost.

known: the bound `cuts`, and the one that comes with a plan, on each case of the two lists. The known cost is
the least in the lists and in plans/. A plan's own bound has a tenth of a solve: here 2 s, or 6 s on egl-large
and large-depot, unless --seconds is less.

printed: the relaxed flow and aggregate bounds, on the cases that the papers solved to the end; of oegl, only
those that took under three minutes there. The printed values are from tables 5.1 to 5.3 of Arakaki's
dissertation and tables 2 and 4 of the dissertation on the mixed problem.
"""

import argparse
import csv
import re
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import fmean

from meterroute.bench.cases import open_case
from meterroute.bench.data import instance_path
from meterroute.bench.published import Case, cases_of, suites
from meterroute.planning.solving.solve import lower_bound, prepare
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.bounds import BOUNDS
from meterroute.solver.bounds.quick import quick_bound
from meterroute.solver.budget import Budget

OWN_BOUND_SECONDS = {"egl-large": 6, "large-depot": 6}
USUAL_OWN_BOUND_SECONDS = 2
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


def known_costs(data: Path) -> dict[Case, int]:
    found = []  # instance, readers or "", cost
    for name, column in (("reference.csv", "best_published"), ("best-known.csv", "best_known")):
        with (data / "benchmarks" / name).open(encoding="utf-8") as file:
            found += [(row["instance"], row.get("readers"), row[column]) for row in csv.DictReader(file)]
    for path in Path(__file__).parent.glob("plans/*/*.json*"):
        found.append(re.match(r"(.+)_(?:readers-(\d+)|depot)_cost-(\d+)", path.name).groups())
    costs: dict[Case, int] = {}
    for instance, readers, cost in found:
        case = Case(instance, int(readers) if readers else None, depot=not readers)
        costs[case] = min(int(cost), costs.get(case, int(cost)))
    return costs


def suite_of(case: Case) -> str:
    """The val instances from a depot have best known costs, but are in no suite."""
    return next((name for name in suites() if case[:3] in (own[:3] for own in cases_of(name))), "val")


def own_and_cuts(data: Path, budget: Callable[[], Budget], case: Case) -> tuple[float, float]:
    """The bound that comes with a plan, and the bound `cuts`. `budget` makes the limit of each."""
    posed = DistrictProblem(open_case(case, instance_path(case.instance, data / "benchmarks")))
    problem, own = posed.problem(case.readers or len(posed.task_ids)), budget()
    own.seconds = min(own.seconds, OWN_BOUND_SECONDS.get(suite_of(case), USUAL_OWN_BOUND_SECONDS))
    bounds = quick_bound(problem, own), BOUNDS["cuts"].load()(problem, budget())
    return bounds[0] / posed.cost_scale, bounds[1] / posed.cost_scale


def check_known(data: Path, seconds: float, pool: ProcessPoolExecutor) -> int:
    """Prints each bound's share of the known cost, and returns the number of cases where it is above 1."""
    print("| Suite | Cases | A plan's own bound: mean, least | `cuts`: mean, least | Above a known cost |")
    print("|---|---|---|---|---|")
    costs, unsound = known_costs(data), 0
    suite_names = {case: suite_of(case) for case in costs}
    for suite in dict.fromkeys(suite_names.values()):
        cases = [case for case in costs if suite_names[case] == suite]
        bounds = pool.map(partial(own_and_cuts, data, partial(Budget, seconds)), cases)
        shares = {
            case: [bound / costs[case] for bound in two] for case, two in zip(cases, bounds, strict=True)
        }
        above = [
            f"{case.instance} with {case.readers or 'a depot'}" for case in cases if max(shares[case]) > 1
        ]
        figures = (f"{fmean(own):.3f}, {min(own):.3f}" for own in zip(*shares.values(), strict=True))
        print("|", " | ".join([suite, str(len(cases)), *figures, "; ".join(above) or "0"]), "|", flush=True)
        unsound += len(above)
    return unsound


def solved_by_the_paper(suite: str) -> list[Case]:
    if suite == "oegl":
        return [case for case in cases_of(suite) if case.readers in QUICK_OEGL.get(case.instance, ())]
    return [case for case in cases_of(suite) if not case.depot or case.instance in AGGREGATE]


def flow_bound(data: Path, seconds: float, case: Case) -> tuple[float, bool]:
    """The bound, and whether its model was solved to the end."""
    district = open_case(case, instance_path(case.instance, data / "benchmarks"))
    started = time.perf_counter()
    bound = lower_bound(district, "aggregate" if case.depot else "relaxed-flow", seconds)
    return bound, time.perf_counter() - started < 0.95 * seconds


def check_printed(data: Path, seconds: float, pool: ProcessPoolExecutor) -> int:
    """Prints the comparison, and returns the number of bounds above the papers' best cost."""
    print("| Suite | Cases | Solved to the end | Equal | Different: ours, printed | Above a known cost |")
    print("|---|---|---|---|---|---|")
    unsound = 0
    for suite in ("ogdb", "oval", "oegl", "mval", "lpr"):
        cases, count, different = solved_by_the_paper(suite), Counter[str](), []
        results = pool.map(partial(flow_bound, data, seconds), cases)
        for case, (ours, ended) in zip(cases, results, strict=True):
            printed = AGGREGATE[case.instance] if case.depot else case.published.lower_bound
            count.update(ended=ended, equal=ended and ours == printed, above=ours > case.published.best)
            if ended and ours != printed:
                readers = f" with {case.readers}" if case.readers else ""
                different.append(f"{case.instance}{readers}: {ours:g}, {printed:g}")
        cells = suite, len(cases), +count["ended"], +count["equal"], "; ".join(different), +count["above"]
        print("|", " | ".join(map(str, cells)), "|", flush=True)
        unsound += count["above"]
    return unsound


def main() -> int:
    checks = {"known": check_known, "printed": check_printed}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--only", choices=checks)
    parser.add_argument("--seconds", type=float, default=20, help="the limit for each case and bound")
    parser.add_argument("--workers", type=int, help="default: one for each core")
    arguments = parser.parse_args()
    chosen = [check for name, check in checks.items() if arguments.only in (None, name)]
    with ProcessPoolExecutor(arguments.workers, initializer=prepare) as pool:
        unsound = sum(check(arguments.data, arguments.seconds, pool) for check in chosen)
    return 1 if unsound else 0


if __name__ == "__main__":
    raise SystemExit(main())
