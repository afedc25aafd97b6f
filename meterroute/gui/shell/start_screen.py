"""What a planner sees before a district is open."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QGridLayout, QLabel, QPushButton, QWidget

from meterroute.gui.state.preferences import Preferences
from meterroute.gui.widgets.controls import (
    button,
    column,
    group,
    label,
    plain_caption,
    plain_name,
    plain_tip,
    row,
)
from meterroute.gui.widgets.theme import app_icon, icon


class StartScreen(QWidget):
    file_chosen = Signal(object)

    def __init__(self, preferences: Preferences, ways_in: list[QAction], others: list[QAction]) -> None:
        super().__init__()
        self._preferences = preferences
        logo = QLabel()
        logo.setPixmap(app_icon().pixmap(64))
        tagline = label(self.tr("From a street map to a route sheet for each meter reader."), "muted", False)
        cards = QGridLayout()
        cards.setSpacing(12)
        for index, each in enumerate(ways_in):
            cards.addWidget(_card(each), index // 2, index % 2)
        self._recent = column(spacing=0)
        links = [
            button(each.text().replace("&", ""), each.trigger, "link", each.toolTip()) for each in others
        ]
        hint = label(self.tr("Or drop a map or a district on this window."), "muted", False)
        heading = row(logo, column(label("meterroute", "title"), tagline, spacing=0), None, spacing=16)
        page = group(column(heading, cards, row(hint, None, *links), self._recent, spacing=18))
        page.setFixedWidth(760)
        self.setLayout(column(None, row(None, page, None), None, None, margin=16))
        preferences.recent_changed.connect(self._list_recent_files)
        self._list_recent_files()

    def _list_recent_files(self) -> None:
        while item := self._recent.takeAt(0):
            if widget := item.widget():
                widget.deleteLater()
        paths = self._preferences.recent_files[:5]
        if paths:
            self._recent.addWidget(label(self.tr("Recent files"), "strong"))
        for path in paths:
            self._recent.addWidget(self._link_to(path))

    def _link_to(self, path: Path) -> QWidget:
        link = button(plain_caption(path.name), lambda: self.file_chosen.emit(path), "link")
        link.setIcon(icon("file-outline", "accent"))
        link.setToolTip(plain_tip(str(path)))
        folder = self.fontMetrics().elidedText(str(path.parent), Qt.TextElideMode.ElideMiddle, 420)
        return group(row(link, label(folder, "muted", False), None))


def _card(source: QAction) -> QPushButton:
    card = button("", source.trigger, "card")
    card.setAccessibleName(plain_name(source))
    picture = QLabel()
    picture.setPixmap(source.icon().pixmap(36))
    picture.setFixedWidth(40)
    words = column(
        None, label(plain_name(source), "heading"), label(source.statusTip(), "muted"), None, spacing=2
    )
    card.setLayout(row(picture, words, margin=14, spacing=12))
    card.setMinimumHeight(104)
    return card
