"""A small table of figures, as plain labels."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from meterroute.gui.widgets.controls import label, say


class FigureGrid(QWidget):
    """The first row has the headings, and the first column the captions. The last column stands out."""

    def __init__(self) -> None:
        super().__init__()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        self._grid.setHorizontalSpacing(12)
        self._cells: dict[tuple[int, int], QLabel] = {}

    def fill(self, rows: Sequence[Sequence[str]]) -> None:
        """With no rows it is hidden."""
        texts = {(r, c): text for r, row in enumerate(rows) for c, text in enumerate(row)}
        for place in sorted(texts.keys() - self._cells.keys()):
            self._cells[place] = label(wrap=False)
            side = Qt.AlignmentFlag.AlignRight if place[1] else Qt.AlignmentFlag.AlignLeft
            self._grid.addWidget(self._cells[place], *place, side | Qt.AlignmentFlag.AlignBottom)
            self._cells[place].setAlignment(side)
        for (r, c), cell in self._cells.items():
            is_last = bool(rows) and c == len(rows[0]) - 1
            say(cell, texts.get((r, c), ""), "muted" if not r * c else "strong" if is_last else "")
        self.setVisible(bool(rows))
