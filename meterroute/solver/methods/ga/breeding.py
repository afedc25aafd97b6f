"""Which crossover makes the next offspring, and how that is then annealed."""

from __future__ import annotations

import math
from statistics import median
from typing import NamedTuple

import numpy as np

from meterroute.solver.methods.ga.assembly import Assembly
from meterroute.solver.methods.ga.crossover import changed_tasks, exchange_routes, exchange_stretch
from meterroute.solver.methods.ga.population import Member
from meterroute.solver.methods.ga.run import Run
from meterroute.solver.problem import Ints, Routes
from meterroute.solver.search.annealing import Cooling

_WHOLE_ROUTES, _FEW_LINKS = range(2)  # the kinds of offspring, by what they take from the donor
_FEWEST_ITERATIONS = 600  # for an offspring that is annealed in all its changed routes
_REPAIR = Cooling(0.12, 0.07, 200, 1.5, repair_share=0.5)  # for one of edge assembly
_REPAIR_PENALTY = 0.7  # of the members' usual one
_CYCLE_PENALTY = 0.15  # of the search's usual one; low, since most of a cycle's overload can be repaired
_LEAST_SHARE = 0.15  # of the annealing, for each kind
_MEMORY = 200_000  # annealing iterations, after which a gain counts e times less
_MOST_OWED = 20_000  # iterations that are kept for edge assembly while it finds no cycle
_LARGEST_GAIN = 10  # typical segments; a first feasible member's gain is infinite


class Start(NamedTuple):
    """What to anneal, and how. The result is dropped if its objective is above `limit`."""

    routes: Routes
    cooling: Cooling
    penalty: float
    focus: Ints | None = None
    kind: int = _WHOLE_ROUTES
    limit: float = math.inf


class Breeder:
    """Each kind of offspring gets a share of the annealing, in proportion to what it has lately gained."""

    def __init__(self, run: Run, members: list[Member]) -> None:
        self._run, self._members, self._turn = run, members, 0
        self._gained, self._spent = np.zeros(2), np.ones(2)
        self._owed = 0.0  # iterations, to the offspring that take few links
        self._assembly = None
        if run.problem.plain and not run.problem.network.directed:
            self._assembly = Assembly(run.improver.data, _CYCLE_PENALTY * run.improver.usual_penalty)

    def next_start(self) -> Start:
        """The members are hosts in turn, since two offspring of one host that grow at once would compete."""
        run, members = self._run, self._members
        self._turn = (self._turn + 1) % len(members)
        host, donor = members[self._turn], members[self._turn - int(run.rng.integers(1, len(members)))]
        penalty = max(median(member.penalty for member in members), run.improver.usual_penalty)
        start = self._with_few_links(host, donor, penalty) if self._owed > 0 else None
        if start is None:
            routes = exchange_routes(host, donor, run.rng, renumber=run.problem.plain)
            start = self._annealed_where_changed(host, routes, penalty, _WHOLE_ROUTES)
        rates = self._gained / self._spent + 1e-12
        share = min(max(float(rates[_FEW_LINKS] / rates.sum()), _LEAST_SHARE), 1 - _LEAST_SHARE)
        self._owed = min(
            self._owed + (share - (start.kind == _FEW_LINKS)) * start.cooling.iterations, _MOST_OWED
        )
        return start if run.parameters.crossover else start._replace(routes=host.routes)

    def note(self, start: Start, gain: float) -> None:
        kept = math.exp(-start.cooling.iterations / _MEMORY)
        self._gained, self._spent = kept * self._gained, kept * self._spent
        self._gained[start.kind] += min(gain, _LARGEST_GAIN * self._run.improver.typical_cost)
        self._spent[start.kind] += start.cooling.iterations

    def _with_few_links(self, host: Member, donor: Member, penalty: float) -> Start | None:
        if self._assembly is None:
            routes = exchange_stretch(host, donor, self._run.rng)
            return self._annealed_where_changed(host, routes, penalty, _FEW_LINKS)
        if (offspring := self._assembly.offspring(host.mates, donor.mates, self._run.new_seed())) is None:
            return None
        routes, relinked = offspring
        return Start(routes, _REPAIR, _REPAIR_PENALTY * penalty, relinked, _FEW_LINKS, host.objective)

    def _annealed_where_changed(self, host: Member, routes: Routes, penalty: float, kind: int) -> Start:
        parameters, focus = self._run.parameters, changed_tasks(host, routes)
        if not len(focus):
            focus = np.flatnonzero(host.route_of == self._run.rng.choice(host.route_of))
        iterations = max(parameters.offspring_effort * len(focus), _FEWEST_ITERATIONS)
        cooling = Cooling(parameters.offspring_heat, parameters.coldest, iterations, parameters.climb)
        return Start(routes, cooling, penalty, focus, kind)
