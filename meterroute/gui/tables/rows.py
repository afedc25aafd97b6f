"""A table over a list of rows. Only the cells in view are ever computed."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPainter, QPaintEvent, QPixmap
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from meterroute.gui.widgets.controls import plain_tip

Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_CELL_ROLES = {_Role.DisplayRole, _Role.TextAlignmentRole, _Role.DecorationRole, _Role.ToolTipRole}
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Column(NamedTuple):
    """`value` gives what a row is sorted by. It is shown as it is, unless `text` words it as a figure."""

    title: str
    value: Callable[[Any], Any]
    text: Callable[[Any], str] | None = None
    characters: int = 12  # the width; 0 takes the room that is left
    tip: str = ""
    swatch: Callable[[Any], str] | None = None  # the row's colour


class RowModel(QAbstractTableModel):
    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.columns: Sequence[Column] = ()
        self.rows: Sequence[Any] = ()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.columns)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role not in _CELL_ROLES:
            return None
        column, row = self.columns[index.column()], self.rows[index.row()]
        if role == _Role.DisplayRole:
            return (column.text or str)(column.value(row))
        if role == _Role.TextAlignmentRole:
            return _alignment(column)
        if role == _Role.DecorationRole and column.swatch:
            return _swatch(column.swatch(row))
        if role == _Role.ToolTipRole and not column.text and (text := str(column.value(row))):
            return plain_tip(text)
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.columns):
            return None
        column = self.columns[section]
        if role == _Role.DisplayRole:
            return column.title
        if role == _Role.ToolTipRole:
            return column.tip or None
        return _alignment(column) if role == _Role.TextAlignmentRole else None


class RowTable(QTableView):
    """`chosen` reports the planner's own selections, and not those that `fill` and `choose` make."""

    chosen = Signal()

    def __init__(self, many: bool = False, sortable: bool = True, empty: str = "") -> None:
        super().__init__(showGrid=False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self._model = RowModel(self)
        self._given: Sequence[Any] = ()
        self._quiet = False
        self._empty = empty
        self.setModel(self._model)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        modes = QAbstractItemView.SelectionMode
        self.setSelectionMode(modes.ExtendedSelection if many else modes.SingleSelection)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.verticalHeader().hide()
        self.set_lines_per_row(1)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSectionsClickable(sortable)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(sortable)
        header.sortIndicatorChanged.connect(self._sort)
        self.selectionModel().selectionChanged.connect(lambda: None if self._quiet else self.chosen.emit())

    @property
    def rows(self) -> Sequence[Any]:
        return self._model.rows

    def set_lines_per_row(self, lines: int) -> None:
        self.setWordWrap(lines > 1)
        self.verticalHeader().setDefaultSectionSize(lines * self.fontMetrics().height() + 8)

    def fill(self, columns: Sequence[Column], rows: Sequence[Any]) -> None:
        model, header = self._model, self.horizontalHeader()
        new_columns = [each.title for each in columns] != [each.title for each in model.columns]
        self._given = rows
        if 0 <= header.sortIndicatorSection() < len(columns):
            descending = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
            rows = sorted(rows, key=columns[header.sortIndicatorSection()].value, reverse=descending)
        position = self.verticalScrollBar().value()
        self._quiet = True
        model.beginResetModel()
        model.columns, model.rows = columns, rows
        model.endResetModel()
        self._quiet = False
        self.verticalScrollBar().setValue(position)
        if new_columns:
            self._size_columns()

    def chosen_rows(self) -> list[Any]:
        spans = self.selectionModel().selection().toList()
        return [row for span in spans for row in self.rows[span.top() : span.bottom() + 1]]

    def choose(self, position: int | None) -> None:
        self._quiet = True
        if position is None:
            self.clearSelection()
        else:
            self.setCurrentIndex(self._model.index(position, 0))
            self.scrollTo(self._model.index(position, 0))
        self._quiet = False

    def choose_first(self, matches: Iterable[bool]) -> None:
        self.choose(next((position for position, match in enumerate(matches) if match), None))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.rows:
            with QPainter(self.viewport()) as painter:
                painter.setPen(self.palette().placeholderText().color())
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, self._empty)

    def _sort(self) -> None:
        self.fill(self._model.columns, self._given)

    def _size_columns(self) -> None:
        header, metrics = self.horizontalHeader(), self.fontMetrics()
        for section, column in enumerate(self._model.columns):
            mode = QHeaderView.ResizeMode.Interactive if column.characters else QHeaderView.ResizeMode.Stretch
            header.setSectionResizeMode(section, mode)
            widths = map(metrics.horizontalAdvance, ["0" * column.characters, *column.title.split("\n")])
            header.resizeSection(section, max(widths) + 20)


def _swatch(colour: str) -> QIcon:
    square = QPixmap(14, 14)
    square.fill(QColor(colour))
    made = QIcon(square)
    made.addPixmap(square, QIcon.Mode.Selected)  # or Qt would tint it
    return made


def _alignment(column: Column) -> Qt.AlignmentFlag:
    return _RIGHT if column.text and not column.swatch else _LEFT
