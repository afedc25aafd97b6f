"""The compact flow models of Gouveia, Mourão and Pinto, valid and aggregate.

Whole variables count the passes over each arc. A flow leaves the source with the demand of a route, rides
only on the arcs that are passed, and is used up task by task: this ties every task to the source. The
*valid* model has a layer of both for each route. The *aggregate* model has one layer for all routes, in
which flow may change route at a junction, and so is a relaxation.

Departures from the published models:

- A task with no demand, or one so small that it would drown in the tolerances, still uses up a little flow,
  or it could be read on a circuit that no route reaches. The capacity therefore has a row of its own, which
  also counts deadhead where a shift pays for it.
- The lower limit on the flow over a deadhead arc is left out: it is garbled in the source, and presumes
  that no demand is zero.
- The cuts of `cuts` are added. They speed up the search and remove no whole solution.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from meterroute.solver.problem import NONE, Flags, Floats, Ints, Routes
from meterroute.solver.programs.arcs import Arcs
from meterroute.solver.programs.program import Program
from meterroute.solver.programs.walks import Walks, route_along

_FINEST_FLOW = 10_000  # the least that a task uses up is one part in so many of a route's flow


class Cut(NamedTuple):
    """All routes together pass over these arcs at least so many times."""

    arcs: Ints
    passes: int


class Flow(NamedTuple):
    """How much of the flow each task uses up, and the most that one route carries."""

    use: Floats
    limit: float


@dataclass(frozen=True)
class FlowModel:
    """`passes` and `flows` hold the program's columns, by layer and arc."""

    arcs: Arcs
    program: Program
    passes: Ints
    flows: Ints

    def counts(self, values: Floats) -> Ints:
        """How often each layer passes over each arc."""
        return np.rint(values[self.passes]).astype(np.int64)

    def routes(self, values: Floats) -> Routes:
        """The route of each layer, in a solution of the valid model."""
        return [route_along(self.arcs, passes) for passes in self.counts(values)]

    def values(self, routes: Routes | None, walks: Walks) -> Floats | None:
        """The solution that has each of these routes in its own layer, or all in the only one."""
        if routes is None:
            return None
        arcs, values = self.arcs, np.zeros(self.program.column_count)
        use = np.where(arcs.reads, flow_of(arcs).use[arcs.visit >> 1], 0)
        for number, route in enumerate(routes):
            walk = walks.of(route) if len(route) else None
            if walk is not None:
                layer = number % len(self.passes)
                np.add.at(values, self.passes[layer, walk], 1)
                np.add.at(values, self.flows[layer, walk], np.cumsum(use[walk][::-1])[::-1])
        return values


def flow_of(arcs: Arcs) -> Flow:
    demand = arcs.problem.task_loads
    capacity = min(arcs.problem.capacity, int(demand.sum()))
    unit = max(1, -(-capacity // _FINEST_FLOW))
    use = np.maximum(demand, unit)
    return Flow(use / unit, (capacity + int((use - demand).sum())) / unit)


def aggregate_model(arcs: Arcs, cuts: Sequence[Cut] = ()) -> FlowModel:
    program = Program()
    passes = add_passes(program, arcs, 1, min(arcs.problem.fleet, arcs.tasks), cuts)
    return FlowModel(arcs, program, passes, _add_flows(program, arcs, passes))


def valid_model(arcs: Arcs, allowed: Flags, cuts: Sequence[Cut] = ()) -> FlowModel:
    """`allowed[route, task]` says which routes may read each task."""
    program = Program()
    passes = add_passes(program, arcs, len(allowed), 1, cuts, allowed=allowed)
    return FlowModel(arcs, program, passes, _add_flows(program, arcs, passes))


def add_passes(
    program: Program,
    arcs: Arcs,
    layers: int,
    routes_a_layer: int,
    cuts: Sequence[Cut],
    *,
    allowed: Flags | None = None,
    whole: bool = True,
) -> Ints:
    """The columns that count passes, and every row that needs no flow."""
    problem, reads, starts = arcs.problem, arcs.reads, arcs.starts
    # A shortest path takes an arc once at most, and a route has one more of them than it has tasks.
    most = np.full((layers, len(arcs)), arcs.tasks + routes_a_layer)
    most[:, starts | (arcs.head == arcs.sink)] = routes_a_layer
    most[:, reads] = 1 if allowed is None else allowed[:, arcs.visit[reads] >> 1]
    passes = program.columns(most.shape, upper=most, cost=arcs.cost, whole=whole)

    balance = _node_rows(program, arcs, layers)
    program.add(balance[:, arcs.head], passes, 1)
    program.add(balance[:, arcs.tail], passes, -1)
    read_once = program.rows(arcs.tasks, lower=1, upper=1)
    program.add(read_once[arcs.visit[reads] >> 1], passes[:, reads])
    program.add(program.rows((layers, 1), upper=routes_a_layer), passes[:, starts])
    program.add(program.rows(1, lower=problem.fewest_routes), passes[:, starts])
    capacity = min(problem.capacity, int(arcs.load @ most.max(axis=0)))
    program.add(program.rows((layers, 1), upper=0), passes, arcs.load - capacity * starts)
    for cut in cuts:
        program.add(program.rows(1, lower=cut.passes), passes[:, cut.arcs])
    return passes


def _add_flows(program: Program, arcs: Arcs, passes: Ints) -> Ints:
    """The flow on an arc includes what the arc's own task uses up."""
    use, limit = flow_of(arcs)
    reads, own_use = arcs.reads, use[arcs.visit[arcs.reads] >> 1]
    room = np.where(arcs.head == arcs.sink, 0, limit - np.where(arcs.behind == NONE, 0, use[arcs.behind]))
    flows = program.columns(passes.shape, upper=np.where(room > 0, np.inf, 0))

    kept = _node_rows(program, arcs, len(passes))
    program.add(kept[:, arcs.head], flows, 1)
    program.add(kept[:, arcs.tail], flows, -1)
    program.add(kept[:, arcs.head[reads]], passes[:, reads], -own_use)
    carried = program.rows(passes.shape, upper=0)
    program.add(carried, flows, 1)
    program.add(carried, passes, -room)
    enough = program.rows((len(passes), len(own_use)), lower=0)
    program.add(enough, flows[:, reads], 1)
    program.add(enough, passes[:, reads], -own_use)
    return flows


def _node_rows(program: Program, arcs: Arcs, layers: int) -> Ints:
    """A row for each layer and node that must sum to zero, but for the source and the sink."""
    slack = np.where(np.arange(arcs.nodes) < arcs.source, 0, np.inf)
    return program.rows((layers, arcs.nodes), lower=-slack, upper=slack)
