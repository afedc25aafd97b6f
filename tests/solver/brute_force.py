"""The optimum of a tiny problem by enumeration, and random tiny problems. Shares no logic with the solver."""

from __future__ import annotations

import math
from itertools import product

import numpy as np
from hypothesis import strategies as st

from meterroute.solver.problem import NONE, Network, Problem


def network_of(segments, depot=NONE, nodes=None) -> Network:
    """Each segment is (tail, head, walk, serve, demand, required, one_way)."""
    columns = list(zip(*segments, strict=True))
    numbers = [np.array(column, np.int64) for column in columns[:5]]
    flags = [np.array(column, bool) for column in columns[5:]]
    return Network(nodes or max(*columns[0], *columns[1], depot) + 1, *numbers, *flags, depot)


def all_distances(network: Network) -> list[list[float]]:
    nodes = range(network.nodes)
    far = [[0 if a == b else math.inf for b in nodes] for a in nodes]
    for a, b, walk, one_way in zip(
        network.tail, network.head, network.walk.tolist(), network.one_way, strict=True
    ):
        far[a][b] = min(far[a][b], walk)
        if not one_way:
            far[b][a] = min(far[b][a], walk)
    for via, a, b in product(nodes, repeat=3):
        far[a][b] = min(far[a][b], far[a][via] + far[via][b])
    return far


def _least_deadhead(network: Network, segments: list[int]) -> list[float]:
    """For each set of tasks, as a bit mask, the least deadhead of one route that reads them all."""
    far, depot = all_distances(network), network.depot
    arriving = [{} for _ in range(1 << len(segments))]  # [set][the node where the last reading ends]
    arriving[0][depot] = 0
    for done, places in enumerate(arriving):
        for (place, deadhead), (task, segment) in product(places.items(), enumerate(segments)):
            if done >> task & 1:
                continue
            a, b = int(network.tail[segment]), int(network.head[segment])
            for start, end in [(a, b)] if network.one_way[segment] else [(a, b), (b, a)]:
                total = deadhead + (0 if place == NONE else far[place][start])
                after = arriving[done | 1 << task]
                after[end] = min(after.get(end, math.inf), total)
    return [
        min(deadhead + (0 if depot == NONE else far[place][depot]) for place, deadhead in places.items())
        for places in arriving
    ]


def optimum(problem: Problem) -> int | None:
    """The least whole cost (serving, deadhead and route costs), or None if nothing is feasible.

    With `deadhead_loads`, a route's load is its demand and all of its walking, serving included.
    """
    network = problem.network
    segments = [segment for segment, required in enumerate(network.required) if required]
    one_route = {}
    for tasks, deadhead in enumerate(_least_deadhead(network, segments)):
        read = [segment for task, segment in enumerate(segments) if tasks >> task & 1]
        load = sum(int(network.demand[segment]) for segment in read)
        walking = deadhead + sum(int(network.serve[segment]) for segment in read)
        if read and load + (walking if problem.deadhead_loads else 0) <= problem.capacity:
            one_route[tasks] = walking + problem.route_cost
    cheapest = {0: 0}
    for _ in range(min(problem.fleet, len(segments))):
        for (done, cost), (tasks, more) in product(list(cheapest.items()), one_route.items()):
            if not done & tasks and cost + more < cheapest.get(done | tasks, math.inf):
                cheapest[done | tasks] = cost + more
    return cheapest.get((1 << len(segments)) - 1)


@st.composite
def tiny_problems(draw, depot=None, one_way=None, shifts=None, most_tasks=6) -> Problem:
    """Problems with loops, parallel segments, zero costs, zero demands and parts that no path joins.

    An option that is None is drawn. `one_way=True` allows one-way segments. Some problems are infeasible.
    """
    depot, one_way, shifts = (draw(st.booleans()) if on is None else on for on in (depot, one_way, shifts))
    # Hypothesis favours small values, which would make most problems trivial.
    rng = draw(st.randoms(use_true_random=True))
    nodes = rng.choice([1, 2, 3, 4, 4, 5, 5, 6, 6, 7])
    pairs = [(rng.randrange(nodes), rng.randrange(nodes)) for _ in range(rng.randint(1, 6))]
    if rng.random() < 0.75:
        pairs += [(node, (node + 1) % nodes) for node in range(nodes)]
    tasks = min(len(pairs), max(rng.randint(1, most_tasks), rng.randint(1, most_tasks)))
    required = rng.sample(range(len(pairs)), tasks)
    segments = []
    for index, (tail, head) in enumerate(pairs):
        walk, needed = rng.choice([0, 1, 1, 2, 3, 5, 9]), index in required
        serve = walk + rng.choice([0, 0, 0, 2]) if needed else walk
        demand = rng.choice([0, 1, 2, 3, 4, 6]) if needed else 0
        segments.append((tail, head, walk, serve, demand, needed, one_way and rng.random() < 0.4))
    network = network_of(segments, rng.randrange(nodes) if depot else NONE, nodes)
    demands = (network.demand + shifts * network.serve)[network.required].tolist()
    room = rng.choice([0, 5, 15, 30]) if shifts else 0
    capacity = max(1, max(demands), -(-sum(demands) // rng.randint(1, 3))) + rng.randint(0, 2) + room
    fleet = rng.choice([max(1, -(-sum(demands) // capacity)) + rng.randint(0, 1)] * 2 + [tasks])
    return Problem(network, capacity, fleet, rng.choice([0, 0, 0, 4]), shifts)
