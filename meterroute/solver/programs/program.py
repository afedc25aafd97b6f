"""A mixed integer program, written a block of columns or rows at a time."""

from __future__ import annotations

import highspy
import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import coo_array

from meterroute.solver.problem import Floats, Ints

Shape = int | tuple[int, ...]


class Program:
    """Minimises its cost. Blocks are arrays of column or row numbers, and all arguments broadcast."""

    def __init__(self) -> None:
        self.column_count = self.row_count = 0
        self._columns: list[Floats] = []  # of each block: costs, upper limits, whether whole
        self._rows: list[Floats] = []  # lower limits, upper limits
        self._entries: list[Floats] = []  # rows, columns, coefficients

    def columns(self, shape: Shape, *, upper: ArrayLike, cost: ArrayLike = 0, whole: bool = False) -> Ints:
        """New variables, each from zero to `upper`."""
        block = self.column_count + np.arange(np.prod(shape), dtype=np.int64).reshape(shape)
        self.column_count += block.size
        self._columns.append(_side_by_side(block, cost, upper, whole)[1:])
        return block

    def rows(self, shape: Shape, *, lower: ArrayLike = -np.inf, upper: ArrayLike = np.inf) -> Ints:
        """New constraints, for `add` to fill."""
        block = self.row_count + np.arange(np.prod(shape), dtype=np.int64).reshape(shape)
        self.row_count += block.size
        self._rows.append(_side_by_side(block, lower, upper)[1:])
        return block

    def add(self, rows: ArrayLike, columns: ArrayLike, coefficients: ArrayLike = 1) -> None:
        """Add terms to rows. Terms that meet in one cell are summed."""
        self._entries.append(_side_by_side(rows, columns, coefficients))

    def for_highs(self) -> highspy.HighsLp:
        rows, columns, coefficients = np.hstack(self._entries)
        cells = rows.astype(np.int32), columns.astype(np.int32)
        matrix = coo_array((coefficients, cells), shape=(self.row_count, self.column_count)).tocsc()
        matrix.eliminate_zeros()
        model = highspy.HighsLp()
        model.num_row_, model.num_col_ = matrix.shape
        model.col_cost_, model.col_upper_, whole = np.hstack(self._columns)
        model.col_lower_ = np.zeros(self.column_count)
        model.row_lower_, model.row_upper_ = np.hstack(self._rows)
        model.a_matrix_.start_, model.a_matrix_.index_ = matrix.indptr, matrix.indices
        model.a_matrix_.value_ = matrix.data
        if whole.any():
            kinds = highspy.HighsVarType.kContinuous, highspy.HighsVarType.kInteger
            model.integrality_ = [kinds[flag] for flag in whole.astype(int).tolist()]
        return model


def _side_by_side(*arrays: ArrayLike) -> Floats:
    return np.array([array.ravel() for array in np.broadcast_arrays(*arrays)], np.float64)
