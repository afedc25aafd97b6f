"""A colour for each route, such that neighbours differ clearly, to colour-blind eyes too."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from meterroute.drawing.arrays import arrays_of, walks_of
from meterroute.drawing.lines import Floats, Indices
from meterroute.drawing.theme import channels, mixed
from meterroute.model import District, Plan, RouteKey, Streets
from meterroute.model.remember import remember

# All are of middle lightness, so that one set serves the light map, the dark map and the tables.
PALETTE = (
    "#0072b2",
    "#e69f00",
    "#c2185b",
    "#35b597",
    "#6741d9",
    "#6f7410",
    "#55b9ff",
    "#ff7f9f",
    "#b07cf0",
    "#e0540b",
)
# A month has more days than that, so days also get a darker shade of each.
DAY_PALETTE = (*PALETTE, *(mixed(colour, "#1a1420", 0.42) for colour in PALETTE))
GREYS = ("#000000", "#787878", "#404040")  # all darker than the streets
_CLEARLY_DIFFERENT = 20.0  # CIELAB units
# Grids over the map: the side of a square in metres, the grid's shift, and the weight of sharing a square.
_NEARNESS = ((1, 0, 1.0), (120, 0, 0.3), (120, 0.5, 0.3), (480, 0, 0.01), (480, 0.5, 0.01))
_SLIGHT_CLASH = 0.2
_TOUCHING = 1.0  # the least weight of a border at which the two routes meet at a junction
_SAME_AS_TOUCHING = 100.0  # the cost of having the very colour of such a neighbour
_SAME_AS_A_PEER = 1e6
_MOST_ROUNDS = 6
_MOST_TRADES = 600  # tangled routes clash whatever is done

# Full protanopia, deuteranopia and tritanopia in linear RGB: Machado, Oliveira and Fernandes, 2009.
_EYES = np.array(
    [
        np.eye(3),
        [(0.152286, 1.052583, -0.204868), (0.114503, 0.786281, 0.099216), (-0.003882, -0.048116, 1.051998)],
        [(0.367322, 0.860646, -0.227968), (0.280085, 0.672501, 0.047413), (-0.011820, 0.042940, 0.968881)],
        [(1.255528, -0.076749, -0.178779), (-0.078411, 0.930809, 0.147602), (0.004733, 0.691367, 0.303900)],
    ]
)
_XYZ_OF_RGB = np.array([(0.4124, 0.3576, 0.1805), (0.2126, 0.7152, 0.0722), (0.0193, 0.1192, 0.9505)])


class _Border(NamedTuple):
    neighbours: Indices  # those that touch most come first
    weights: Floats


def route_colours(district: District, by_day: bool = False) -> dict[RouteKey, str]:
    """`#rrggbb` for each route of the plan. The same plan always gets the same colours."""
    return dict(plan_colours(district.streets, district.plan, by_day, False)) if district.plan else {}


@remember
def plan_colours(streets: Streets, plan: Plan, by_day: bool, monochrome: bool) -> Mapping[RouteKey, str]:
    palette = GREYS if monochrome else _palette(plan, by_day)
    groups = _groups(plan, by_day)
    readers = max((route.reader for route in plan.routes), default=1)
    own = {
        group: (route.day - 1 if by_day else (route.day - 1) * readers + route.reader - 1) % len(palette)
        for group, route in zip(groups, plan.routes, strict=True)
    }
    chosen = _choose(palette, list(own.values()), _borders(streets, plan, groups), _days(plan, by_day), 0.1)
    return {route.key: palette[chosen[group]] for group, route in zip(groups, plan.routes, strict=True)}


def following_colours(
    streets: Streets, plan: Plan, earlier: Plan, earlier_colours: Mapping[RouteKey, str], by_day: bool
) -> Mapping[RouteKey, str]:
    """For the next plan of a running solve: the ground keeps its colour, even where routes swap numbers."""
    groups, palette = _groups(plan, by_day), _palette(plan, by_day)
    before: dict[int, int] = {}
    for route in earlier.routes:
        if (colour := earlier_colours[route.key]) in palette:
            before.update(dict.fromkeys(route.read_segments, palette.index(colour)))
    votes: dict[int, Counter[int]] = {group: Counter() for group in groups}
    for group, route in zip(groups, plan.routes, strict=True):
        votes[group].update(before[segment] for segment in route.read_segments if segment in before)
    preferred = [max(vote, key=vote.__getitem__, default=0) for vote in votes.values()]
    chosen = _choose(palette, preferred, _borders(streets, plan, groups), _days(plan, by_day), 1.5)
    return {route.key: palette[chosen[group]] for group, route in zip(groups, plan.routes, strict=True)}


@cache
def differences(palette: tuple[str, ...]) -> Floats:
    """The distance between each two colours in CIELAB, to the eye that tells them apart worst."""
    rgb = np.array([channels(colour) for colour in palette]) / 255
    linear = np.where(rgb > 0.04045, ((rgb + 0.055) / 1.055) ** 2.4, rgb / 12.92)
    xyz = np.clip(linear @ _EYES.transpose(0, 2, 1), 0, 1) @ _XYZ_OF_RGB.T / _XYZ_OF_RGB.sum(axis=1)
    x, y, z = np.moveaxis(np.where(xyz > 0.008856, np.cbrt(xyz), 7.787 * xyz + 16 / 116), -1, 0)
    lab = np.stack([116 * y - 16, 500 * (x - y), 200 * (y - z)], axis=-1)
    distances = np.linalg.norm(lab[:, :, None] - lab[:, None], axis=-1)
    # Ordinary eyes take a light and a dark blue for one family, so they are asked for more.
    distances[0] /= 1.7
    return distances.min(axis=0)


def _palette(plan: Plan, by_day: bool) -> tuple[str, ...]:
    return DAY_PALETTE if by_day and len({route.day for route in plan.routes}) > len(PALETTE) else PALETTE


def _days(plan: Plan, by_day: bool) -> Indices:
    """The day of each group."""
    days = [route.day for route in plan.routes]
    return np.array(list(dict.fromkeys(days)) if by_day else days, np.int64)


def _groups(plan: Plan, by_day: bool) -> list[int]:
    """For each route, a number from 0 that it shares with the routes of the same colour."""
    numbers: dict[int | RouteKey, int] = {}
    return [numbers.setdefault(route.day if by_day else route.key, len(numbers)) for route in plan.routes]


def _choose(
    palette: tuple[str, ...],
    preferred: Sequence[int],
    borders: Sequence[_Border],
    days: Indices,
    tolerance: float,
) -> Indices:
    """A group keeps its preferred colour unless it clashes with its neighbours' by more than `tolerance`.

    While there are colours enough, no two groups share one. Failing that, no two of one day do, since the
    map often shows one day.
    """
    likeness = np.maximum(0, 1 - differences(palette) / _CLEARLY_DIFFERENT) ** 0.5
    chosen, count = np.array(preferred, np.int64), len(preferred)
    sets = days * (count > len(palette))
    peers = [np.flatnonzero((sets == sets[group]) & (np.arange(count) != group)) for group in range(count)]
    peers = [each if len(each) < len(palette) else each[:0] for each in peers]
    # Among colours that are about as good, a fixed order: a small edit must not recolour the city.
    turns = (np.arange(len(palette)) - chosen[:, None]) % len(palette)
    reluctance = tolerance * (0.1 * turns - (turns == 0))

    def clashes(group: int) -> Floats:
        """What each colour would cost the group, given the others' colours."""
        neighbours, weights = borders[group]
        costs = weights @ likeness[chosen[neighbours]] + reluctance[group]
        touching = neighbours[weights >= _TOUCHING]
        # Where a day has more routes than there are colours, its own that touch count double.
        shared = np.bincount(chosen[touching], 1 + (days[touching] == days[group]), len(palette))
        taken = np.bincount(chosen[peers[group]], minlength=len(palette))
        return costs + _SAME_AS_TOUCHING * shared + _SAME_AS_A_PEER * taken

    def trade(pair: list[int]) -> None:
        """Swaps the colours of two groups, if that is better."""
        before = sum(clashes(group)[chosen[group]] for group in pair)
        chosen[pair] = chosen[pair[::-1]]
        if sum(clashes(group)[chosen[group]] for group in pair) >= before:
            chosen[pair] = chosen[pair[::-1]]

    trades_left = _MOST_TRADES
    for _ in range(_MOST_ROUNDS):
        before = chosen.copy()
        # The last go first, so that the first readers keep their colours when others join.
        for group in reversed(range(count)):
            costs = clashes(group)
            chosen[group] = costs.argmin()
            if trades_left > 0 and costs.min() - reluctance[group, chosen[group]] > _SLIGHT_CLASH:
                for other in (peers[group] if len(peers[group]) else borders[group].neighbours[:6]).tolist():
                    trade([group, other])
                    trades_left -= 1
        if (chosen == before).all():
            break
    return chosen


def _borders(streets: Streets, plan: Plan, groups: Sequence[int]) -> list[_Border]:
    """How much each group touches each other one: at junctions, and less so by being near."""
    lines, walks, count = arrays_of(streets).lines, walks_of(streets, plan), max(groups, default=0) + 1
    read = walks.positions[walks.read]
    ends = lines.points[np.concatenate([lines.starts[read], lines.starts[read + 1] - 1])]
    owners = np.tile(np.array(groups, np.int64)[walks.routes[walks.read]], 2)
    pairs, weights = [], []
    for metres, shift, weight in _NEARNESS:
        columns, rows = np.floor(ends / metres + shift).astype(np.int64).T
        met, times = _meetings(columns * 2**31 + rows, owners, count)
        pairs.append(met)
        weights.append(weight * np.sqrt(times))
    distinct, pair_of = np.unique(np.concatenate(pairs), return_inverse=True)
    first, second = np.divmod(distinct, count)
    own, other = np.concatenate([first, second]), np.concatenate([second, first])
    touch = np.tile(np.bincount(pair_of, np.concatenate(weights)).astype(float), 2)
    order = np.lexsort((-touch, own))
    parts = np.split(order, np.searchsorted(own[order], np.arange(1, count)))
    return [_Border(other[part], touch[part]) for part in parts]


def _meetings(places: Indices, owners: Indices, count: int) -> tuple[Indices, Indices]:
    """The pairs of owners that share a place, each as `first * count + second`, and how many they share."""
    visits = np.unique(np.unique(places, return_inverse=True)[1] * count + owners)
    place, owner = np.divmod(visits, count)
    pairs = [(owner[:-gap] * count + owner[gap:])[place[:-gap] == place[gap:]] for gap in range(1, 7)]
    return np.unique(np.concatenate(pairs), return_counts=True)
