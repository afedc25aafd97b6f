"""The best plan's cost over time, above the lower bound."""

from collections.abc import Callable
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from meterroute.gui.widgets.theme import colour

_Align = Qt.AlignmentFlag


class ConvergencePlot(QWidget):
    """Painted by Qt and not by matplotlib, as it is redrawn ten times a second while the cores are busy."""

    def __init__(self) -> None:
        super().__init__()
        self.costs: list[tuple[float, float]] = []  # (seconds, cost), at each change
        self.bound = 0.0
        self._seconds = 0.0
        self._wording: Callable[[float], str] = str
        self._caption = ""
        self._tidies = False
        self.setFixedHeight(7 * self.fontMetrics().height())
        self.setToolTip(
            self.tr("The best plan over time; tidying may raise it. No plan goes below the dashed line.")
        )

    def restart(self, caption: str, wording: Callable[[float], str], tidies: bool) -> None:
        """With `tidies`, the first rise in cost is marked as the start of the tidy plans."""
        self._caption, self._tidies = caption, tidies
        self.costs, self.bound, self._seconds, self._wording = [], 0.0, 0.0, wording
        self.update()

    def add(self, seconds: float, cost: float | None, bound: float) -> None:
        self._seconds, self.bound = max(self._seconds, seconds), bound
        if cost is not None and (not self.costs or cost != self.costs[-1][1]):
            self.costs.append((self._seconds, cost))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(colour("line"))
            painter.setBrush(colour("base"))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)
            inside = QRectF(self.rect()).adjusted(8, 4, -8, -4)
            painter.setPen(colour("muted"))
            if not self.costs:
                painter.drawText(inside, _Align.AlignCenter, self.tr("Working on the new plan…"))
                return
            bound = self.tr("No plan below {cost}").format(cost=self._wording(self.bound))
            painter.drawText(inside, _Align.AlignBottom, bound)
            painter.drawText(inside, _Align.AlignBottom | _Align.AlignRight, f"{self._seconds:.0f} s")
            painter.setPen(colour("accent"))
            best = f"{self._caption}: {self._wording(self.costs[-1][1])}"
            painter.drawText(inside, _Align.AlignTop | _Align.AlignRight, best)
            text_height = self.fontMetrics().height() + 3
            # Each label has a row to itself, outside the lines' area.
            rows_above = 1 + (self._tidy_from() is not None)
            self._draw_lines(painter, inside.adjusted(0, rows_above * text_height, 0, -text_height))

    def _tidy_from(self) -> float | None:
        rises = (seconds for (_, old), (seconds, new) in pairwise(self.costs) if new > old)
        return next(rises, None) if self._tidies else None

    def _draw_lines(self, painter: QPainter, area: QRectF) -> None:
        costs = [cost for _, cost in self.costs]
        low = min(self.bound, *costs)
        span = max(costs) - low or 1

        def at(seconds: float, cost: float) -> QPointF:
            x = area.left() + area.width() * seconds / (self._seconds or 1)
            return QPointF(x, area.bottom() - area.height() * (cost - low) / span)

        painter.setPen(QPen(colour("muted"), 1.2, Qt.PenStyle.DashLine))
        painter.drawLine(at(0, self.bound), at(self._seconds or 1, self.bound))
        if (seconds := self._tidy_from()) is not None:
            x = at(seconds, low).x()
            painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()))
            text = self.tr("tidy plans from here")
            width = painter.fontMetrics().horizontalAdvance(text)
            left = max(area.left(), min(x - width / 2, area.right() - width))
            painter.drawText(QPointF(left, area.top() - painter.fontMetrics().descent() - 3), text)
        ends = [seconds for seconds, _ in self.costs[1:]] + [self._seconds]
        corners = [
            at(each, cost)
            for (start, cost), end in zip(self.costs, ends, strict=True)
            for each in (start, end)
        ]
        painter.setPen(QPen(colour("accent"), 2))
        painter.drawPolyline(corners)
        painter.drawEllipse(corners[-1], 2.5, 2.5)
