"""Crossover: the host takes a region from the donor, as whole routes or as a stretch of one.

The first is selective route exchange (Nagata and Kobayashi, 2010). The second stands in for edge assembly
where routes have directions, or are not interchangeable.
"""

from __future__ import annotations

import numpy as np

from meterroute.solver.methods.ga.population import Member
from meterroute.solver.problem import Ints, Routes

_MOST_ROUTES_GIVEN = 10


def exchange_routes(host: Member, donor: Member, rng: np.random.Generator, *, renumber: bool) -> Routes:
    """The host with a few of the donor's routes in place of those most like them.

    No task is read twice; some may be missing. Without `renumber`, a route replaces the one of its number.
    """
    shared = _shared_tasks(donor, host)
    most = min(max(2, len(host.routes) // 2), _MOST_ROUTES_GIVEN)
    given = _neighbouring_routes(shared, int(rng.integers(1, most + 1)), rng)
    left_over = shared.sum(axis=0) - 2 * shared[given].sum(axis=0)
    replaced = (
        np.argsort(left_over + rng.random(len(left_over)))[: len(given)].tolist() if renumber else given
    )
    taken = np.bincount(given, minlength=len(donor.routes))[donor.route_of] > 0
    routes = [visits[~taken[visits >> 1]] for visits in host.routes]
    for place, route in zip(replaced, given, strict=True):
        routes[place] = donor.routes[route]
    return routes


def exchange_stretch(host: Member, donor: Member, rng: np.random.Generator) -> Routes:
    """The host with the stretch that the donor reads before or after a random task, in that task's place."""
    task = int(rng.integers(len(host.route_of)))
    source, target = donor.routes[donor.route_of[task]], host.routes[host.route_of[task]]
    at, length = int(np.argmax(source >> 1 == task)), int(rng.integers(2, max(3, len(source))))
    stretch = source[at : at + length] if rng.random() < 0.5 else source[max(0, at + 1 - length) : at + 1]
    kept = np.ones(len(host.route_of), np.bool_)
    kept[stretch >> 1] = False
    routes = [visits[kept[visits >> 1]] for visits in host.routes]
    place = int(kept[target[: np.argmax(target >> 1 == task)] >> 1].sum())
    routes[host.route_of[task]] = np.insert(routes[host.route_of[task]], place, stretch)
    return routes


def changed_tasks(host: Member, routes: Routes) -> Ints:
    """The tasks that these routes lack, and those of each route that is not as it was in the host."""
    same = np.zeros(len(host.route_of), np.bool_)
    former = {visits.tobytes() for visits in host.routes}
    for visits in routes:
        same[visits >> 1] = visits.tobytes() in former
    return np.flatnonzero(~same)


def _shared_tasks(one: Member, other: Member) -> Ints:
    """[route of one, route of the other]: the number of tasks that both routes read."""
    routes = len(one.routes)
    return np.bincount(one.route_of * routes + other.route_of, minlength=routes**2).reshape(routes, routes)


def _neighbouring_routes(shared: Ints, count: int, rng: np.random.Generator) -> list[int]:
    """Routes of the donor that the host lacks, and that together come close to whole routes of the host."""
    donor_sizes, host_sizes = shared.sum(axis=1), shared.sum(axis=0)
    new = ~((shared == donor_sizes[:, None]) & (shared == host_sizes)).any(axis=1) & (donor_sizes > 0)
    shares = shared / np.maximum(host_sizes, 1)
    chosen: list[int] = []
    for _ in range(min(count, int(new.sum()))):
        closeness = shared @ shares[chosen].sum(axis=0) / np.maximum(donor_sizes, 1)
        chosen.append(int(np.argmax(new * (closeness + 1e-6) * rng.uniform(0.5, 1, len(new)))))
        new[chosen[-1]] = False
    return chosen
