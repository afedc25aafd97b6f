"""The tabs under the map. The tools of the current table share the tabs' line, which saves a row."""

from PySide6.QtWidgets import QTabWidget, QWidget

from meterroute.gui.widgets.controls import group, row


class Drawer(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self._tools: list[QWidget] = []
        self._corner = row(margin=2)
        self.setCornerWidget(group(self._corner))
        self.currentChanged.connect(self._show_tools)

    def add(self, title: str, page: QWidget, tools: QWidget) -> None:
        self._tools.append(tools)
        self._corner.addWidget(tools)
        self.addTab(page, title)
        self._show_tools()

    def _show_tools(self) -> None:
        for position, tools in enumerate(self._tools):
            tools.setVisible(position == self.currentIndex())
