"""The graph that deadhead follows in a district: it knows a vehicle's turns, and keeps private ways private.

The *through* network is the largest that is public. Each node outside it has two copies: one on the way out,
from which the through network can be reached, and one on the way in, from which it cannot. So a path uses
private ways only at its start and its end, where its meters are, and never as a short cut.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from meterroute.model import District, Segment
from meterroute.planning.driving.cycles import largest_cycles
from meterroute.planning.driving.turn_rules import Turn, is_private_for_vehicles
from meterroute.planning.driving.turns import turn_graph
from meterroute.solver.pieces import labels
from meterroute.solver.problem import NONE, Flags, Floats, Ints, Network, Passages

_LEAST_PUBLIC_SHARE = (
    0.1  # of a piece's length. With less, the piece is one estate, and all its ways are used
)


def passages_of(
    district: District, segments: Sequence[Segment], network: Network, cost_scale: int
) -> Passages | None:
    """For the network of the district's passable `segments`. None if deadhead may take any path."""
    if district.rules.drives:
        return _in_a_vehicle(district, network, round(district.driving.u_turn_seconds * cost_scale))
    private = np.array([segment.private for segment in segments], np.bool_)
    return _on_foot(network, private) if private.any() else None


def _on_foot(network: Network, private: Flags) -> Passages:
    step = np.arange(2 * len(private), dtype=np.int64)
    ends = np.column_stack([network.tail, network.head]).ravel()
    source, target, through = ends, ends[step ^ 1], np.ones(network.nodes, np.bool_)
    depot = (network.depot, network.depot)
    plain = Passages(network.nodes, source, target, step, 0 * step, source, target, through, depot, False)
    return _layered(
        plain, private[step >> 1], np.bincount(ends, network.walk[step >> 1], network.nodes).astype(float)
    )


def _in_a_vehicle(district: District, network: Network, u_turn_price: int) -> Passages:
    graph = turn_graph(district)
    kept = graph.main[graph.source] & graph.main[graph.target]
    source, target = graph.source[kept], graph.target[kept]
    price, states = u_turn_price * (graph.turn[kept] >= Turn.AT_JUNCTION), graph.read_state
    plain = Passages(
        len(graph.step),
        source,
        target,
        graph.step[target],
        price,
        states,
        states,
        graph.main,
        (NONE, NONE),
        True,
    )
    private = np.array([is_private_for_vehicles(segment) for segment in graph.segments], np.bool_)
    passages = _layered(plain, private[plain.step >> 1], network.walk[graph.step >> 1].astype(float))
    if network.depot == NONE:
        return passages
    ends = np.column_stack([network.tail, network.head]).ravel()
    first = np.flatnonzero(graph.main & (ends[graph.step] == network.depot))
    last = np.flatnonzero(graph.main & (ends[graph.step ^ 1] == network.depot))
    return _with_depot(passages, first, graph.step[first], _inward(plain.through, passages.through)[last])


def _layered(plain: Passages, private: Flags, lengths: Floats) -> Passages:
    """`private` is by arc, and `lengths` by node. A node keeps its number on the way out."""
    piece = labels(plain.nodes, plain.source, plain.target, "weak")
    through = largest_cycles(plain.source[~private], plain.target[~private], lengths, piece)
    is_estate = np.bincount(piece, lengths * through) <= _LEAST_PUBLIC_SHARE * np.bincount(piece, lengths)
    through = (through | is_estate[piece]) & plain.through
    inward, aside = _inward(plain.through, through), np.flatnonzero(plain.through & ~through)
    source, target = plain.source, plain.target
    is_short_cut = private & through[source] & through[target] & ~is_estate[piece[source]]
    outwards, inwards = ~is_short_cut & (through[target] | ~through[source]), ~through[target]
    links = np.full(len(aside), NONE)
    return replace(
        plain,
        nodes=plain.nodes + len(aside),
        source=np.concatenate([source[outwards], inward[source[inwards]], aside]),
        target=np.concatenate([target[outwards], inward[target[inwards]], inward[aside]]),
        step=np.concatenate([plain.step[outwards], plain.step[inwards], links]),
        price=np.concatenate([plain.price[outwards], plain.price[inwards], 0 * links]),
        before=np.append(inward, NONE)[plain.before],
        through=np.append(through, np.zeros(len(aside), np.bool_)),
        depot=(plain.depot[0], int(np.append(inward, NONE)[plain.depot[1]])),
    )


def _inward(used: Flags, through: Flags) -> Ints:
    """The number of each node on the way in."""
    aside = used & ~through[: len(used)]
    return np.where(aside, len(used) + np.cumsum(aside) - 1, np.arange(len(used)))


def _with_depot(passages: Passages, first: Ints, first_steps: Ints, last: Ints) -> Passages:
    """Adds a start, with arcs to the states `first`, and an end, linked from the start and from `last`."""
    start, end = passages.nodes, passages.nodes + 1
    links = np.full(len(last) + 1, NONE)
    return replace(
        passages,
        nodes=passages.nodes + 2,
        source=np.concatenate([passages.source, np.full(len(first) + 1, start), last]),
        target=np.concatenate([passages.target, first, np.full(len(links), end)]),
        step=np.concatenate([passages.step, first_steps, links]),
        price=np.concatenate([passages.price, 0 * first, 0 * links]),
        through=np.append(passages.through, [False, False]),
        depot=(start, end),
    )
