"""The members of the population, and which of them an offspring replaces."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from meterroute.solver.methods.ga.footprints import Footprints
from meterroute.solver.problem import Ints, Network, Routes, route_numbers
from meterroute.solver.search.improver import Outcome


class Member(NamedTuple):
    routes: Routes
    route_of: Ints  # each task
    mates: Ints  # of each end, as in `search.tours`
    objective: float  # infinite when overloaded
    penalty: float  # the price of overload that suited it


def member_of(outcome: Outcome) -> Member:
    routes, penalty = outcome.best or outcome.last, math.exp(np.log(outcome.penalties).mean())
    route_of = route_numbers(routes, len(outcome.mates) // 2 - len(routes))
    return Member(routes, route_of, outcome.mates.astype(np.int64), outcome.objective, penalty)


class Population:
    """`first_difference` is the usual squared distance between the founders' footprints."""

    def __init__(self, network: Network, founders: list[Member]) -> None:
        self.members, self._footprint = founders, Footprints(network).of
        self._footprints = np.array([self._footprint(member.routes, member.mates) for member in founders])
        self.first_difference = float(2 * self._footprints.var(axis=0, ddof=1).sum())

    @property
    def worst_objective(self) -> float:
        return max(member.objective for member in self.members)

    def admit(self, offspring: Member, spacing: float) -> float:
        """Returns by how much it is better than the member that it replaced, or 0.

        An offspring within `spacing` of some members competes with the best of them, else with the worst.
        """
        members, footprint = self.members, self._footprint(offspring.routes, offspring.mates)
        alike = np.flatnonzero(((self._footprints - footprint) ** 2).sum(axis=1) <= spacing)
        objectives = np.array([member.objective for member in members])
        rival = int(alike[objectives[alike].argmin()] if len(alike) else objectives.argmax())
        to_beat = members[rival].objective
        if offspring.objective > to_beat:
            return 0
        members[rival], self._footprints[rival] = offspring, footprint
        return to_beat - offspring.objective if offspring.objective < to_beat else 0
