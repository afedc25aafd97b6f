"""Compact groups of points with equal work: k-means with a price on each centre.

A point belongs to the centre with the least squared distance plus price, so the groups are convex.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from meterroute.solver.problem import NONE, Flags, Floats, Ints

_CANDIDATES = 8
_ROUNDS = 30
_PRICE_STEPS = 12
_FITTING_STEPS = 25
_SOFTNESS = 0.5  # of a border that is being fitted, in squared radii
_STAYING = 0.05  # how much dearer its own group may get before a point leaves it, in squared radii


def bisect(points: Floats, weights: Floats, shares: Ints) -> Ints:
    """A group for each point, by cutting across the longest extent again and again, in these shares."""
    groups = np.zeros(len(points), np.int64)
    if len(shares) > 1 and len(points) > 1:
        centred = points - points.mean(axis=0)
        order = np.argsort(centred @ np.linalg.eigh(centred.T @ centred)[1][:, -1], kind="stable")
        half, running = len(shares) // 2, np.cumsum(weights[order]) - weights[order] / 2
        cut = int(np.searchsorted(running, weights.sum() * shares[:half].sum() / shares.sum()))
        if len(points) >= len(shares):
            cut = min(max(cut, half), len(points) - len(shares) + half)
        first, second = order[:cut], order[cut:]
        groups[first] = bisect(points[first], weights[first], shares[:half])
        groups[second] = half + bisect(points[second], weights[second], shares[half:])
    return groups


@dataclass
class Clusters:
    """Metres and squared metres. A point with the group NONE has none yet."""

    points: Floats
    groups: Ints
    centres: Floats
    radii: Floats
    prices: Floats

    @classmethod
    def around(cls, points: Floats, groups: Ints, count: int) -> Clusters:
        """An empty group starts where it has the most neighbours to take work from: near the middle."""
        middle = np.argsort(((points - points.mean(axis=0)) ** 2).sum(axis=1), kind="stable")
        seeds = np.zeros(count, np.int64)
        empty = np.setdiff1d(np.arange(count), groups)
        seeds[empty] = middle[np.arange(len(empty)) * len(points) // (len(empty) + 1)]
        radius = max(1.0, float(points.std(axis=0).sum() / np.sqrt(count)))
        clusters = cls(points, groups.copy(), points[seeds], np.full(count, radius), np.zeros(count))
        clusters.recentre(np.ones(count, np.bool_))
        return clusters

    def recentre(self, which: Flags) -> None:
        count, placed = len(self.centres), self.groups != NONE
        groups, points = self.groups[placed], self.points[placed]
        sizes = np.bincount(groups, minlength=count)
        which = which & (sizes > 0)
        for axis in (0, 1):
            self.centres[which, axis] = np.bincount(groups, points[:, axis], count)[which] / sizes[which]
        spread = np.bincount(groups, ((points - self.centres[groups]) ** 2).sum(axis=1), count)
        self.radii[which] = np.sqrt(spread[which] / sizes[which])
        self.radii = np.maximum(self.radii, max(1.0, 0.25 * float(np.median(self.radii))))

    def even_out(
        self, weights: Floats, shares: Floats, pins: Ints | None, origin: Ints | None, slack: float
    ) -> None:
        """Move centres and prices until each group's weight is within `slack` of its share of the whole.

        With an `origin` for each point, the groups that exist keep their centres, and a point leaves its
        origin only when it must.
        """
        count, rows = len(self.centres), np.arange(len(self.points))
        moving = np.ones(count, np.bool_) if origin is None else ~np.isin(np.arange(count), origin)
        discount = self._origin_discount(origin, moving)
        for turn in range(_ROUNDS):
            near = self._candidates()
            squares = ((self.points[:, None] - self.centres[near]) ** 2).sum(axis=2)
            if origin is not None:
                squares -= (near == origin[:, None]) * discount[:, None]
            pace = 0.4 * (1 - turn / _ROUNDS) + 0.05
            for _ in range(_PRICE_STEPS):
                self.groups = near[rows, (squares + self.prices[near]).argmin(axis=1)]
                if pins is not None:
                    self.groups = np.where(pins == NONE, self.groups, pins)
                excess = np.bincount(self.groups, weights, count) * shares.sum() / shares / weights.sum() - 1
                self.prices += (
                    pace * self.radii**2 * np.clip(excess - np.clip(excess, -slack, slack), -0.5, 0.5)
                )
            if turn < _ROUNDS - 2:
                self.recentre(moving)

    def follow(self, groups: Ints) -> None:
        """Turn and shift the borders to part these groups as well as straight borders can.

        It takes some steps of a multinomial logistic regression, whose classes are just such convex cells.
        """
        count, self.groups = len(self.centres), groups
        near = self._candidates()
        own = near == groups[:, None]
        own[:, -1] &= ~own[:, :-1].any(axis=1)
        repeated = np.zeros_like(own)
        repeated[:, -1] = ~own[:, -1]
        softness = _SOFTNESS * float(np.median(self.radii)) ** 2

        def total(values: Floats) -> Floats:
            return np.bincount(near.ravel(), values.ravel(), count).astype(np.float64)

        for _ in range(_FITTING_STEPS):
            east, north = (self.points[:, axis, None] - self.centres[near, axis] for axis in (0, 1))
            squares = east**2 + north**2
            costs = np.where(repeated, np.inf, squares + self.prices[near])
            odds = np.exp((costs.min(axis=1, keepdims=True) - costs) / softness)
            odds /= odds.sum(axis=1, keepdims=True)
            misfit, doubt = own - odds, odds * (1 - odds)
            self.prices -= 0.25 * softness * total(misfit) / (total(doubt + abs(misfit) / 2) + 1)
            inertia = total((doubt + abs(misfit) / 2) * squares) + self.radii**2
            self.centres += (
                0.2
                * softness
                * np.column_stack([total(misfit * east), total(misfit * north)])
                / inertia[:, None]
            )
        costs = ((self.points[:, None] - self.centres[near]) ** 2).sum(axis=2) + self.prices[near]
        self.groups = near[np.arange(len(near)), costs.argmin(axis=1)]

    def straying(self, rows: slice) -> Floats:
        """[point, group]: the metres from the point to the border between its own group and that one."""
        points, own = self.points[rows], self.groups[rows]
        costs = (self.centres**2).sum(axis=1) + self.prices - 2 * points @ self.centres.T
        beyond = np.maximum(0, costs - costs[np.arange(len(own)), own][:, None])
        return beyond / (2 * cdist(self.centres[own], self.centres) + 1)

    def _candidates(self) -> Ints:
        """For each point the nearest centres, and last the one of its own group."""
        ranks = list(range(1, min(len(self.centres), _CANDIDATES) + 1))
        near = KDTree(self.centres).query(self.points, ranks)[1]
        return np.column_stack([near, np.where(self.groups == NONE, near[:, 0], self.groups)])

    def _origin_discount(self, origin: Ints | None, moving: Flags) -> Floats:
        """What makes each point's origin the cheapest of the groups that exist."""
        if origin is None or moving.all():
            return np.zeros(len(self.points))
        nearest = KDTree(self.centres[~moving]).query(self.points)[0] ** 2
        return (
            ((self.points - self.centres[origin]) ** 2).sum(axis=1)
            - nearest
            + _STAYING * self.radii[origin] ** 2
        )
