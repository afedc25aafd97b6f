"""Takes the genetic algorithm apart, on a sample of the oegl cases, and prints a Markdown table.

    python benchmarks/ablation.py DATA_FOLDER [--every 5] [--time-limit 4]

Each variant has one thread, and two run at a time; then the whole runs alone on two threads.
"""

import argparse
import statistics
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from pathlib import Path

import meterroute
from meterroute.bench.data import instance_path
from meterroute.bench.published import Case, cases_of
from meterroute.planning.solving.solve import prepare
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.budget import Budget
from meterroute.solver.evaluate import verify
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import ga
from meterroute.solver.methods.ga.run import Parameters

WHOLE = Parameters(fewest_offspring=0)
VARIANTS = {
    "The whole": WHOLE,
    "No crossover: the local search, restarted": Parameters(fewest_offspring=0, crossover=False),
    "No population: the local search, in one long run": Parameters(fewest_offspring=10**9),
    "No rewiring: ruin and recreate alone": Parameters(fewest_offspring=0, rewiring=False),
}


def gap(case: Case, parameters: Parameters, data: Path, seconds: float, threads: int) -> float:
    prepare()
    problem = DistrictProblem(meterroute.load(instance_path(case.instance, data / "benchmarks"))).problem(
        case.readers
    )
    routes = ga.solve(problem, Budget(seconds, threads=threads), 1, Incumbent(), parameters)
    return (
        float("inf") if routes is None else 100 * (verify(problem, routes) / case.published.lower_bound - 1)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--every", type=int, default=5)
    parser.add_argument("--time-limit", type=float, default=4)
    args = parser.parse_args()
    cases = cases_of("oegl")[::-1][:: args.every]
    print(f"| Variant, on {len(cases)} cases | Mean gap |\n|---|---|")
    with ProcessPoolExecutor(2) as pool:
        for name, parameters in VARIANTS.items():
            gaps = pool.map(gap, cases, *map(repeat, (parameters, args.data, args.time_limit, 1)))
            print(f"| {name} | {statistics.mean(gaps):.2f}% |", flush=True)
    gaps = (gap(case, WHOLE, args.data, args.time_limit, 2) for case in cases)
    print(f"| The whole, on two threads | {statistics.mean(gaps):.2f}% |")


if __name__ == "__main__":
    main()
