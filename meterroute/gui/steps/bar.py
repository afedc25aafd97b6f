"""The steps in order across the top of the window, and the panel of the current one."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QResizeEvent
from PySide6.QtWidgets import QFrame, QPushButton, QScrollArea, QSizePolicy, QStackedWidget, QWidget

from meterroute.gui.steps.panel import Panel
from meterroute.gui.widgets.controls import button, column, label, row, set_look

_BESIDE_THE_SUMMARY = 54  # pixels: the badge and the margins


class StepButton(QPushButton):
    def __init__(self, number: int, title: str) -> None:
        super().__init__()
        self.setCheckable(True)
        self.setAutoExclusive(True)
        self.setAccessibleName(title)
        self.setProperty("look", "step")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setShortcut(QKeySequence(f"Ctrl+{number}"))
        self.setToolTip(f"{title} ({self.shortcut().toString(QKeySequence.SequenceFormat.NativeText)})")
        self._number, self._done, self._passed, self._alert = number, False, False, False
        self._badge = label(wrap=False)
        self._badge.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._badge.setFixedSize(26, 26)
        self.summary = label(look="muted", wrap=False)
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        line = row(self._badge, column(label(title, "strong", False), self.summary, spacing=0), spacing=10)
        line.setContentsMargins(12, 5, 6, 8)
        self.setLayout(line)
        self.setMinimumHeight(2 * self.fontMetrics().height() + 20)
        self.toggled.connect(self._draw_badge)

    def set_state(self, summary: str, done: bool, alert: bool) -> None:
        self._done, self._alert = done, alert
        self.setAccessibleDescription(summary)
        self._fit_summary()
        self._draw_badge()

    def set_passed(self, passed: bool) -> None:
        """A step that the planner went past with nothing amiss gets its tick too."""
        self._passed = passed
        self._draw_badge()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_summary()

    def _fit_summary(self) -> None:
        room = self.width() - _BESIDE_THE_SUMMARY
        whole, metrics = self.accessibleDescription(), self.summary.fontMetrics()
        self.summary.setText(metrics.elidedText(whole, Qt.TextElideMode.ElideRight, room))

    def _draw_badge(self) -> None:
        if self._alert:
            text, look = "!", "amiss"
        elif self.isChecked():
            text, look = str(self._number), "next"
        else:
            text, look = ("✓", "done") if self._done or self._passed else (str(self._number), "to-do")
        self._badge.setText(text)
        set_look(self._badge, look)


class Steps(QWidget):
    """The side panel. Its `bar` is laid out apart from it."""

    entered = Signal(object)  # the Panel

    def __init__(self) -> None:
        super().__init__()
        self.panels: list[Panel] = []
        self.buttons: list[StepButton] = []
        self.bar = QWidget()
        self._line = row(spacing=0)
        self.bar.setLayout(self._line)
        self._pages = QStackedWidget()
        self.next = button("", lambda: self.enter(self.panels[self._pages.currentIndex() + 1]))
        self._foot = row(margin=10)
        self.setLayout(column(self._pages, self._foot, spacing=0))
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 42))

    def add(self, panel: Panel) -> None:
        self.panels.append(panel)
        step = StepButton(len(self.panels), panel.title)
        self.buttons.append(step)
        self._line.addWidget(step)
        page = QScrollArea(widgetResizable=True)
        page.setFrameShape(QFrame.Shape.NoFrame)
        page.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._pages.addWidget(page)
        page.setWidget(panel)
        step.toggled.connect(partial(self._toggled, panel))
        panel.reported.connect(step.set_state)
        panel.reported.connect(self._offer_next)
        self.next.setParent(None)  # Tab goes through widgets in the order in which they were added
        self._foot.addWidget(self.next)
        if panel.foot:
            self._foot.addWidget(panel.foot)

    @property
    def current(self) -> Panel:
        return self.panels[self._pages.currentIndex()]

    def enter(self, panel: Panel) -> None:
        position = self.panels.index(panel)
        self._pages.setCurrentIndex(position)
        self.buttons[position].setChecked(True)
        self._offer_next()
        self.entered.emit(panel)

    def _toggled(self, panel: Panel, checked: bool) -> None:
        if checked and panel is not self.current:
            self.enter(panel)

    def _offer_next(self) -> None:
        current = self._pages.currentIndex()
        for position, (step, panel) in enumerate(zip(self.buttons, self.panels, strict=True)):
            step.set_passed(position < current and panel.may_go_on)
            if panel.foot:
                panel.foot.setVisible(position == current)
        later = self.panels[current + 1 :]
        self.next.setVisible(bool(later))
        if later:
            self.next.setText(self.tr("Next: {step}  →").format(step=later[0].title))
            self.next.setEnabled(self.current.may_be_left)
            set_look(self.next, "primary" if self.current.may_go_on else "")
