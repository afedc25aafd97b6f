"""The largest part of a directed graph in which each node can be reached from each other."""

import numpy as np

from meterroute.solver.pieces import labels
from meterroute.solver.problem import Flags, Floats, Ints


def largest_cycles(source: Ints, target: Ints, lengths: Floats, piece: Ints) -> Flags:
    """Whether each node is in the longest strong component of its `piece`. A component must have an arc."""
    strong = labels(len(lengths), source, target, "strong")
    has_arc = np.isin(strong, strong[source[strong[source] == strong[target]]])
    size = np.bincount(strong, lengths + 1e-6)[strong] * has_arc
    order = np.lexsort((strong, -size))
    pieces, first = np.unique(piece[order], return_index=True)
    return has_arc & (strong == strong[order[first]][np.searchsorted(pieces, piece)])
