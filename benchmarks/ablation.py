"""Takes the genetic algorithm apart, and prints a Markdown table of mean costs over several seeds.

    python benchmarks/ablation.py DATA_FOLDER [--time-limit 10] [--seeds 3] [--cases Hefei-3 egl-s4-B:27]

A case with a number of readers has open routes, and its figure is the deadhead. Any other is from the depot.
Each variant has one thread, and two run at a time; then the whole runs alone on two threads.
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

CASES = ["egl-s3-C:29", "egl-s4-B", "egl-g2-B", "Hefei-3"]
VARIANTS = {
    "The whole": Parameters(),
    "No crossover: each member is annealed again in parts": Parameters(crossover=False),
    "No population: one long annealing": Parameters(least_effort_to_breed=math.inf),
    "No rewiring: ruin and recreate alone": Parameters(rewiring=False),
}


def cost(data: Path, seconds: float, threads: int, parameters: Parameters, run: tuple[str, int]) -> float:
    prepare()
    case, seed = run
    name, _, readers = case.partition(":")
    district = meterroute.load(instance_path(name, data / "benchmarks"))
    whole = DistrictProblem(district if readers else meterroute.set_depot(district, True))
    problem = whole.problem(int(readers or len(whole.task_ids)))
    distances_of(problem.network)
    routes = ga.solve(problem, Budget(seconds, threads=threads), seed, Incumbent(), parameters)
    if routes is None:
        return math.inf
    return verify(problem, routes) - (problem.network.serve_cost if readers else 0)


def print_row(name: str, costs: list[float], seeds: int) -> None:
    means = (statistics.mean(costs[first : first + seeds]) for first in range(0, len(costs), seeds))
    print(f"| {name} |", *(f"{mean:,.0f} |" for mean in means), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--cases", nargs="+", default=CASES)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--time-limit", type=float, default=10)
    args = parser.parse_args()
    runs = list(product(args.cases, range(1, args.seeds + 1)))
    print(f"| Variant | {' | '.join(args.cases)} |\n|{'---|' * (len(args.cases) + 1)}")
    with ProcessPoolExecutor(2) as pool:
        for name, parameters in VARIANTS.items():
            costs = pool.map(partial(cost, args.data, args.time_limit, 1, parameters), runs)
            print_row(name, list(costs), args.seeds)
    on_two = [cost(args.data, args.time_limit, 2, Parameters(), run) for run in runs]
    print_row("The whole, on two threads", on_two, args.seeds)


if __name__ == "__main__":
    main()
