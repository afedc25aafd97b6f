"""Splits a node on a count of links that is a fraction in the relaxation, and whole in every plan."""

from __future__ import annotations

import numpy as np

from meterroute.solver.budget import Budget
from meterroute.solver.pieces import labels
from meterroute.solver.problem import Flags, Floats
from meterroute.solver.programs.partition.links import Links
from meterroute.solver.programs.partition.master import Branch, Master

_TRIED_OF_A_KIND = 6
_LEAST_FRACTION = 0.01
_LEAST_GAIN = 0.01  # of the gap; so that a branch that gains on one side only is still ranked


def best_branches(master: Master, gap: float, budget: Budget) -> tuple[Branch, Branch] | None:
    """The two sides that raise the value most over the master's own routes. None if every count is whole."""
    links = master.links
    passes = (master.shares @ master.routes.passes).reshape(links.cost.shape)

    def worth(sides: tuple[Branch, Branch]) -> float:
        gains = [master.value_with(side, budget) - master.value for side in sides]
        return float(np.prod(np.clip(gains, _LEAST_GAIN * gap, 2 * gap)))

    return max([*_on_borders(links, passes), *_on_pairs(links, passes)], key=worth, default=None)


def _on_borders(links: Links, passes: Floats) -> list[tuple[Branch, Branch]]:
    """Links and tasks together cross the border of a set of sites an even number of times."""
    tails, heads = links.site[::2], links.site[1::2]
    found = []
    for sets in (np.eye(len(passes), dtype=np.bool_), _pieces(links, passes)):
        tasks = (sets[:, tails] != sets[:, heads]).sum(axis=1)
        routes = (((sets @ (passes + passes.T)) * ~sets).sum(axis=1) + tasks) / 2
        for each in _most_fractional(routes, 1):
            fewer = 2 * int(routes[each]) - tasks[each]
            found.append(_sides(sets[each][:, None] != sets[each], fewer, fewer + 2))
    return found


def _on_pairs(links: Links, passes: Floats) -> list[tuple[Branch, Branch]]:
    """The links between two sites, either way. Dearer ones matter more."""
    between, cost = (
        np.triu(passes + passes.T, 1),
        np.nan_to_num(np.minimum(links.cost, links.cost.T), posinf=0),
    )
    weight = cost + (cost * passes).sum() / (passes.sum() + 1) + 1
    found = []
    for pair in _most_fractional(between.ravel(), np.sqrt(weight).ravel()):
        counted, fewer = np.zeros(passes.shape, np.bool_), int(between.flat[pair])
        counted.flat[pair] = True
        found.append(_sides(counted | counted.T, fewer, fewer + 1))
    return found


def _pieces(links: Links, passes: Floats) -> Flags:
    """The sets of two sites or more that the links in use join, alone or with the tasks, but for the root."""
    sets = []
    for least, ends in ((1e-6, links.site[:0]), (0.4, links.site[:0]), (0.4, links.site), (0.9, links.site)):
        joins = np.vstack([np.argwhere(passes + passes.T > least), ends.reshape(-1, 2)])
        joins = joins[(joins != links.root).all(axis=1)]
        piece = labels(len(passes), joins[:, 0], joins[:, 1], "weak")
        sets.append(piece == np.flatnonzero(np.bincount(piece) > 1)[:, None])
    return np.unique(np.vstack(sets), axis=0)


def _most_fractional(counts: Floats, weight: Floats | float) -> list[int]:
    fraction = np.abs(counts - np.rint(counts))
    order = np.argsort(-fraction * weight, kind="stable")
    return order[fraction[order] > _LEAST_FRACTION][:_TRIED_OF_A_KIND].tolist()


def _sides(counted: Flags, most: int, least: int) -> tuple[Branch, Branch]:
    terms = counted.astype(np.int8)
    return Branch(-terms, -most), Branch(terms, least)
