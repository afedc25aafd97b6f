"""Lines above the map that tell something without interrupting."""

from collections.abc import Callable

from PySide6.QtWidgets import QFrame, QToolButton, QWidget

from meterroute.gui.widgets.controls import button, column, label, row
from meterroute.gui.widgets.theme import icon

Offer = tuple[str, Callable[[], object]]
"""A button's text, and what it does."""


class Notices(QWidget):
    """Holds at most one notice on each topic."""

    def __init__(self) -> None:
        super().__init__()
        self._lines = column(spacing=0)
        self.setLayout(self._lines)
        self._shown: dict[str, QFrame] = {}

    def post(self, topic: str, text: str, *offers: Offer, alert: bool = False, closable: bool = True) -> None:
        self.withdraw(topic)
        frame = QFrame()
        frame.setProperty("look", "alert" if alert else "notice")
        frame.setAccessibleName(text)
        line = row(label(text), *(button(*offer) for offer in offers))
        line.setContentsMargins(10, 4, 6, 4)
        line.setStretch(0, 1)
        if closable:
            closer = QToolButton(autoRaise=True)
            closer.setToolTip(self.tr("Dismiss"))
            closer.setIcon(icon("close"))
            closer.clicked.connect(lambda: self.withdraw(topic))
            line.addWidget(closer)
        frame.setLayout(line)
        self._lines.addWidget(frame)
        self._shown[topic] = frame

    def withdraw(self, topic: str) -> None:
        if frame := self._shown.pop(topic, None):
            frame.hide()
            frame.deleteLater()

    def clear(self) -> None:
        for topic in list(self._shown):
            self.withdraw(topic)

    def says(self, topic: str, text: str) -> bool:
        return topic in self._shown and self._shown[topic].accessibleName() == text
