"""Solves an open-route problem with PyVRP, and prints its cost and deadhead as JSON.

    python benchmarks/solve_with_pyvrp.py PROBLEM --readers M --time-limit SECONDS [--seed 1]

PROBLEM is a benchmark file or a district. It needs the extra `peer`. Each required segment is a group of
clients, one for each direction, of which exactly one is visited. The depot is at distance zero from all of
them, so routes are open. PyVRP has its default settings, and the time limit covers its search alone.
"""

import argparse
import json
import math
from pathlib import Path

import numpy as np
import pyvrp
from pyvrp.constants import MAX_VALUE
from pyvrp.stop import MaxRuntime
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

import meterroute
from meterroute import District, Segment

TICKS_A_SECOND = 10  # PyVRP counts in integers

Direction = tuple[Segment, int, int]
"""A segment, with the junctions that it is travelled from and to."""


def directions(district: District, segment: Segment) -> list[Direction]:
    both = [(segment, segment.tail, segment.head), (segment, segment.head, segment.tail)]
    return both[:1] if district.is_one_way(segment) else both


def deadheads(district: District, visits: list[Direction]) -> np.ndarray:
    """The least walk from the end of each visit to the start of each."""
    row = {junction: index for index, junction in enumerate(district.streets.at_junction)}
    cheapest: dict[tuple[int, int], float] = {}
    for segment in filter(district.is_passable, district.streets):
        for _, start, end in directions(district, segment):
            link = row[start], row[end]
            cheapest[link] = min(cheapest.get(link, math.inf), district.walk_seconds(segment))
    graph = csr_array((list(cheapest.values()), tuple(np.array(list(cheapest)).T)), shape=(len(row),) * 2)
    ends, end_of_visit = np.unique([row[end] for _, _, end in visits], return_inverse=True)
    return dijkstra(graph, indices=ends)[np.ix_(end_of_visit, [row[start] for _, start, _ in visits])]


def problem_data(
    district: District, visits: list[Direction], walks: np.ndarray, readers: int
) -> pyvrp.ProblemData:
    """In a district the shift pays for every step; in a benchmark only demand counts against the capacity."""
    benchmark = district.benchmark
    scale = 1 if benchmark else TICKS_A_SECOND
    distances = np.zeros((len(visits) + 1,) * 2, np.int64)
    distances[1:, 1:] = np.minimum(walks * scale, MAX_VALUE).round()
    np.fill_diagonal(distances, 0)
    groups: dict[int, list[int]] = {}
    clients = []
    for number, (segment, _, _) in enumerate(visits):
        groups.setdefault(segment.id, []).append(number)
        if benchmark:
            load = {"delivery": [round(district.read_seconds(segment))]}
        else:
            seconds = district.walk_seconds(segment) + district.read_seconds(segment)
            load = {"service_duration": round(seconds * scale)}
        clients.append(pyvrp.Client(number + 1, required=False, group=len(groups) - 1, **load))
    if benchmark:
        fleet = pyvrp.VehicleType(readers, capacity=[round(benchmark.capacity)])
    else:
        fleet = pyvrp.VehicleType(readers, shift_duration=round(district.crew.shift_minutes * 60 * scale))
    return pyvrp.ProblemData(
        locations=[pyvrp.Location(0, 0) for _ in distances],
        clients=clients,
        depots=[pyvrp.Depot(0)],
        vehicle_types=[fleet],
        distance_matrices=[distances],
        duration_matrices=[np.zeros_like(distances) if benchmark else distances],
        groups=[pyvrp.ClientGroup(members) for members in groups.values()],
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("problem", type=Path)
    parser.add_argument("--readers", type=int, required=True)
    parser.add_argument("--time-limit", type=float, required=True)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    district = meterroute.load(arguments.problem)
    required = [segment for segment in district.streets if segment.id in district.required]
    visits = [visit for segment in required for visit in directions(district, segment)]
    data = problem_data(district, visits, deadheads(district, visits), arguments.readers)
    best = pyvrp.solve(data, MaxRuntime(arguments.time_limit), arguments.seed, collect_stats=False).best
    summary = {"cost": None, "deadhead": None}
    if best.is_feasible():
        deadhead = best.distance() / (1 if district.benchmark else TICKS_A_SECOND)
        reading = sum(district.step_cost(segment, read=True) for segment in required)
        summary = {"cost": reading + deadhead, "deadhead": deadhead}
    print(json.dumps(summary))


if __name__ == "__main__":
    main()
