"""The main window: the start screen, and then the workspace."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QMimeData, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QMainWindow

from meterroute.gui.commands.opening import Opening
from meterroute.gui.commands.saving import Saving
from meterroute.gui.shell.menus import Menus
from meterroute.gui.shell.notices import Notices
from meterroute.gui.shell.start_screen import StartScreen
from meterroute.gui.shell.warm_up import map_loaded
from meterroute.gui.state.context import Context
from meterroute.gui.state.document import Document
from meterroute.gui.state.preferences import Preferences
from meterroute.gui.widgets.theme import app_icon, apply_theme

if TYPE_CHECKING:
    from meterroute.gui.shell.workspace import Workspace


class MainWindow(QMainWindow):
    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self.setAcceptDrops(True)
        self.setWindowIcon(app_icon())
        self.preferences = preferences
        self._apply_theme()
        preferences.changed.connect(self._apply_theme)
        QGuiApplication.styleHints().colorSchemeChanged.connect(preferences.changed)
        self.document = Document(self)
        self.context = Context(self, self.document, preferences, Notices())
        self.saving = Saving(self.context)
        self.opening = opening = Opening(self.context, self.saving)
        self.menus = Menus(self.context, opening, self.saving)
        self.workspace: Workspace | None = None
        self._building = self._build_in_parts()
        self._built: Workspace | None = None
        self._ahead = QTimer(self, interval=20)
        self._ahead.timeout.connect(self._build_a_part)
        self._closed = False
        ways_in = [opening.sample, opening.map, opening.district, opening.download]
        self.start_screen = StartScreen(preferences, ways_in, [opening.benchmark, opening.lab])
        self.start_screen.file_chosen.connect(opening.open_path)
        self.setCentralWidget(self.start_screen)
        self.statusBar().setSizeGripEnabled(False)
        opening.about_to_open.connect(self._show_workspace)
        for signal in (self.document.changed, self.document.history.cleanChanged, self.saving.saved):
            signal.connect(self._show_title)
        self._show_title()
        if not self.restoreGeometry(preferences.layout("layout/window")):
            room = self.screen().availableGeometry()
            self.resize(min(1440, room.width()), min(900, room.height()))
            if room.height() < 900:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def build_ahead(self) -> None:
        """Makes the workspace in idle moments, once the warm-up has loaded its libraries."""
        self._ahead.start()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _files_in(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = _files_in(event.mimeData())
        # A copy, whatever was proposed, or the file manager might delete the file that it "moved".
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        # Later, as the file manager is frozen until the drop returns.
        QTimer.singleShot(0, self, lambda: self.opening.open_paths(paths))

    def changeEvent(self, event: QEvent) -> None:
        # Network drives do not always report changes.
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.saving.disk.check()
        super().changeEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._closed:
            return
        if self.workspace:
            self.workspace.solving.finish_now()
        if not self.saving.may_discard():
            event.ignore()
            return
        self._closed = True
        self._ahead.stop()
        self.preferences.remember("layout/window", self.saveGeometry())
        self.saving.autosave.close()
        self.document.history.blockSignals(True)  # it would signal as it is destroyed
        if self.workspace:
            self.workspace.shut_down()

    def _apply_theme(self) -> None:
        apply_theme(self.preferences.text("theme"))

    def _build_in_parts(self) -> Iterator[None]:
        from meterroute.gui.shell.workspace import Workspace

        workspace = Workspace(self.context)
        yield from workspace.build(self.opening.district, self.saving.save)
        self._built = workspace
        self._ahead.stop()

    def _build_a_part(self) -> None:
        if map_loaded.is_set():
            next(self._building, None)

    def _show_workspace(self) -> None:
        if self.workspace:
            return
        for _ in self._building:
            pass
        assert self._built
        self.workspace = self._built
        self.opening.meter_list_given.connect(self.workspace.metering.load_file)
        self.menus.add_district_menus(self.workspace)
        self.setCentralWidget(self.workspace)
        self.workspace.show()

    def _show_title(self) -> None:
        document = self.document
        if not document.is_open:
            self.setWindowTitle("meterroute")
            return
        self.setWindowTitle(f"{document.title.replace('[*]', '[*][*]')}[*] — meterroute")
        self.setWindowModified(document.modified)


def _files_in(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
