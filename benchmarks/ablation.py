"""Takes the genetic algorithm apart, and prints a Markdown table of the mean and range of several seeds.

    python benchmarks/ablation.py DATA_FOLDER [--seeds 3] [--cases Hefei-3 egl-s4-B:27]

A case with a number of readers has open routes, and its figure is the deadhead. Any other is from the depot.
A solve has a second for each 40 required segments, and 10 s at least. Each variant has one thread, and two
run at a time. Then the whole runs alone on two threads, for two thirds of the time.
"""

import argparse
import math
import statistics
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import product
from pathlib import Path

import meterroute
from meterroute.bench.data import instance_path
from meterroute.planning.solving.solve import prepare
from meterroute.planning.solving.to_problem import DistrictProblem
from meterroute.solver.budget import Budget
from meterroute.solver.distances import distances_of
from meterroute.solver.evaluate import verify
from meterroute.solver.incumbent import Incumbent
from meterroute.solver.methods import ga
from meterroute.solver.methods.ga.run import Parameters

CASES = ["egl-s4-C:35", "Hefei-3", "Beijing-5:30"]
VARIANTS = {
    "The whole": Parameters(),
    "No crossover: each member is annealed again in parts": Parameters(crossover=False),
    "No population: one long annealing": Parameters(least_effort_to_breed=math.inf),
    "No strings": Parameters(fewest_tasks_for_strings=10**9),
    "No rewiring: ruin and recreate alone": Parameters(rewiring=False),
}


def cost(data: Path, time_share: float, threads: int, parameters: Parameters, run: tuple[str, int]) -> float:
    prepare()
    case, seed = run
    name, _, readers = case.partition(":")
    district = meterroute.load(instance_path(name, data / "benchmarks"))
    whole = DistrictProblem(district if readers else meterroute.set_depot(district, True))
    problem = whole.problem(int(readers or len(whole.task_ids)))
    distances_of(problem.network)
    seconds = time_share * max(10, len(whole.task_ids) / 40)
    routes = ga.solve(problem, Budget(seconds, threads=threads), seed, Incumbent(), parameters)
    if routes is None:
        return math.inf
    return verify(problem, routes) - (problem.network.serve_cost if readers else 0)


def print_row(name: str, costs: list[float], seeds: int) -> None:
    cases = (costs[first : first + seeds] for first in range(0, len(costs), seeds))
    cells = (f"{statistics.mean(case):,.0f} ({min(case):,.0f} to {max(case):,.0f}) |" for case in cases)
    print(f"| {name} |", *cells, flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--cases", nargs="+", default=CASES)
    parser.add_argument("--seeds", type=int, default=3)
    args = parser.parse_args()
    runs = list(product(args.cases, range(1, args.seeds + 1)))
    print(f"| Variant | {' | '.join(args.cases)} |\n|{'---|' * (len(args.cases) + 1)}")
    with ProcessPoolExecutor(2) as pool:
        for name, parameters in VARIANTS.items():
            costs = pool.map(partial(cost, args.data, 1, 1, parameters), runs)
            print_row(name, list(costs), args.seeds)
    on_two = [cost(args.data, 2 / 3, 2, Parameters(), run) for run in runs]
    print_row("The whole, on two threads for two thirds of the time", on_two, args.seeds)


if __name__ == "__main__":
    main()
