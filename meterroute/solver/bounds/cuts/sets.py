"""Sets of nodes whose border the deadhead may cross too seldom.

Routes cross the border of a set an even number of times, and twice for each load that the tasks in it and on
its border make up. What the tasks on the border do not supply of this is the set's *need* of deadhead.
No set holds the root.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from meterroute.solver.bounds.cuts.graph import CutGraph
from meterroute.solver.compiled import hot_kernel, inlined
from meterroute.solver.problem import NONE, Floats, Ints

_CROSSING, _BORDER_TASKS, _LOAD, _TASKS = range(4)  # the columns of a set's totals


class Sets(NamedTuple):
    """Set i is the `size[i]` nodes that follow one another in `members` from `start[i]`."""

    members: Ints
    start: Ints
    size: Ints
    need: Ints
    shortfall: Floats  # of the crossings below the need


def merged_sets(graph: CutGraph, passes: Floats, edges: Ints) -> tuple[Sets, Ints]:
    """Each node alone, then each set that joining the ends of these edges in turn makes.

    Also returns, for each set, the edge that made it, and the later set that took it in; or NONE.
    """
    nodes = graph.root
    start, size, need = np.zeros((3, 2 * nodes), np.int64)
    sets = Sets(np.zeros(nodes, np.int64), start, size, need, np.zeros(2 * nodes))
    history = np.full((2, 2 * nodes), NONE, np.int64)
    count = _merge(
        graph, passes, edges, sets, history, np.zeros((4, nodes + 1), np.int64), np.zeros((nodes, 4))
    )
    return Sets(sets.members, start[:count], size[:count], need[:count], sets.shortfall[:count]), history[
        :, :count
    ]


def grown_sets(graph: CutGraph, passes: Floats, pulls: Floats, seeds: Ints, largest: int) -> Sets:
    """From each seed, the worst of the sets made by adding the node that its edges pull hardest, in turn."""
    count, nodes = len(seeds), graph.root + 1
    start, size, need = largest * np.arange(count, dtype=np.int64), *np.zeros((2, count), np.int64)
    sets = Sets(np.zeros(count * largest, np.int64), start, size, need, np.zeros(count))
    _grow(
        graph, passes, pulls, seeds, sets, np.zeros((2, nodes), np.int64), np.zeros(nodes), np.zeros((2, 4))
    )
    return sets


@inlined
def _need(graph: CutGraph, totals: Floats) -> int:
    border = int(totals[_BORDER_TASKS])
    routes = max(-(-int(totals[_LOAD]) // graph.capacity), min(1, int(totals[_TASKS])))
    return max(2 * routes - border, border % 2)


@inlined
def _count_alone(graph: CutGraph, passes: Floats, node: int, totals: Floats) -> None:
    for column in range(4):
        totals[column] = 0
    for arc in range(graph.first[node], graph.first[node + 1]):
        edge, is_loop = graph.edge[arc], graph.other[arc] == node
        if edge >= len(graph.load):
            totals[_CROSSING] += passes[edge]
        else:  # A loop is listed twice.
            totals[_BORDER_TASKS] += not is_loop
            totals[_LOAD] += graph.load[edge] / (1 + is_loop)
            totals[_TASKS] += 1


@inlined
def _count_inside(graph: CutGraph, passes: Floats, edge: int, totals: Floats) -> None:
    """The totals are the sum of two sets', which both have this edge on their border."""
    if edge >= len(graph.load):
        totals[_CROSSING] -= 2 * passes[edge]
    else:
        totals[_BORDER_TASKS] -= 2
        totals[_LOAD] -= graph.load[edge]


@hot_kernel
def _merge(
    graph: CutGraph, passes: Floats, edges: Ints, sets: Sets, history: Ints, lists: Ints, totals: Floats
) -> int:
    """A set's nodes are a linked list that starts at its leader. A merge appends, so each set stays a run."""
    leader, following, last, newest = lists[0], lists[1], lists[2], lists[3]
    root = count = len(graph.first) - 2
    leader[root] = root
    for node in range(root):
        leader[node], following[node], last[node], newest[node] = node, NONE, node, node
        _count_alone(graph, passes, node, totals[node])
        sets.start[node], sets.size[node], sets.need[node] = node, 1, _need(graph, totals[node])
        sets.shortfall[node] = sets.need[node] - totals[node, _CROSSING]
    for edge in edges:
        large, small = leader[graph.tail[edge]], leader[graph.head[edge]]
        if large in (small, root) or small == root:
            continue
        if sets.size[newest[large]] < sets.size[newest[small]]:
            large, small = small, large
        for column in range(4):
            totals[large, column] += totals[small, column]
        node = small
        while node != NONE:
            for arc in range(graph.first[node], graph.first[node + 1]):
                if leader[graph.other[arc]] == large:
                    _count_inside(graph, passes, graph.edge[arc], totals[large])
            node = following[node]
        node = small
        while node != NONE:
            leader[node], node = large, following[node]
        following[last[large]], last[large] = small, last[small]
        sets.start[count], sets.size[count] = large, sets.size[newest[large]] + sets.size[newest[small]]
        sets.need[count] = _need(graph, totals[large])
        sets.shortfall[count] = sets.need[count] - totals[large, _CROSSING]
        history[0, count], history[1, newest[large]], history[1, newest[small]] = edge, count, count
        newest[large], count = count, count + 1
    position = 0
    for first in range(root):
        node = first if leader[first] == first else NONE
        while node != NONE:
            sets.members[position], last[node] = node, position
            node, position = following[node], position + 1
    for number in range(count):
        sets.start[number] = last[sets.start[number]]
    return count


@hot_kernel
def _grow(
    graph: CutGraph,
    passes: Floats,
    pulls: Floats,
    seeds: Ints,
    sets: Sets,
    marks: Ints,
    pull: Floats,
    totals: Floats,
) -> None:
    state, rim = (
        marks[0],
        marks[1],
    )  # a node's state is 2 * number + 1 on the rim of a set, and one more inside
    root, largest = len(graph.first) - 2, len(sets.members) // len(seeds)
    for number in range(len(seeds)):
        on_rim, inside, rim_size = 2 * number + 1, 2 * number + 2, 1
        rim[0] = seeds[number]
        for column in range(4):
            totals[0, column] = 0
        for size in range(1, largest + 1):
            if not rim_size:
                break
            chosen = 0
            for place in range(1, rim_size):
                if pull[rim[place]] > pull[rim[chosen]]:
                    chosen = place
            node, rim_size = rim[chosen], rim_size - 1
            rim[chosen] = rim[rim_size]
            _count_alone(graph, passes, node, totals[1])
            for column in range(4):
                totals[0, column] += totals[1, column]
            for arc in range(graph.first[node], graph.first[node + 1]):
                other = graph.other[arc]
                if state[other] == inside:
                    _count_inside(graph, passes, graph.edge[arc], totals[0])
                elif other not in (root, node):
                    if state[other] != on_rim:
                        state[other], pull[other], rim[rim_size], rim_size = on_rim, 0.0, other, rim_size + 1
                    pull[other] += pulls[graph.edge[arc]]
            state[node], sets.members[sets.start[number] + size - 1] = inside, node
            need = _need(graph, totals[0])
            if need - totals[0, _CROSSING] > sets.shortfall[number] + 1e-6:
                sets.size[number], sets.need[number] = size, need
                sets.shortfall[number] = need - totals[0, _CROSSING]
