"""Finds the cuts that the last solution of the linear relaxation breaks."""

from __future__ import annotations

import numpy as np

from meterroute.solver.problem import Ints
from meterroute.solver.programs.cuts import broken_sets
from meterroute.solver.programs.partition.master import Cuts, Master

_SETS_A_ROUND = 60
_TRIPLES_A_ROUND = 60
_TRIPLES_A_TASK = 4  # in a round
_WORTH_ADDING = 0.05


def broken_borders(master: Master, rng: np.random.Generator) -> Cuts:
    links = master.links
    passes = master.shares @ master.routes.passes
    used = np.flatnonzero(passes > 1e-6)
    ends = np.column_stack(np.divmod(used, len(links.cost)))
    inside, needs = broken_sets(links.root, links.site, links.load, links.capacity, ends, passes[used], rng)
    return Cuts.none(links)._replace(inside=inside[:_SETS_A_ROUND], needs=needs[:_SETS_A_ROUND])


def broken_triples(master: Master) -> Ints:
    """The triples of tasks of which routes with shares of more than 1 in all read two or more."""
    used = master.shares > 1e-6
    reads, shares = master.routes.only(used).reads.toarray().astype(float), master.shares[used]
    together = (reads.T * shares) @ reads
    found = []
    for task in range(len(together)):
        later, own = slice(task + 1, None), reads[:, task] > 0
        all_three = (reads[own, later].T * shares[own]) @ reads[own, later]
        excess = (
            together[task, later, None] + together[task, later] + together[later, later] - 2 * all_three - 1
        )
        pairs = np.argwhere(np.triu(excess, 1) > _WORTH_ADDING)
        found += [
            (-excess[one, other], task, task + 1 + one, task + 1 + other) for one, other in pairs.tolist()
        ]
    triples: list[list[int]] = []
    times = np.zeros(len(together), np.int64)
    for _, *triple in sorted(found):
        if len(triples) < _TRIPLES_A_ROUND and max(times[task] for task in triple) < _TRIPLES_A_TASK:
            times[triple] += 1
            triples.append(triple)
    return np.array(triples, np.int64).reshape(-1, 3)
