"""The menu bar. The menus that act on a district appear when the first one is opened."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

from meterroute.gui.commands.opening import Opening
from meterroute.gui.commands.saving import Saving
from meterroute.gui.shell.help_boxes import show_about, show_how_to, show_keys
from meterroute.gui.shell.translation import languages
from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import action, plain_caption
from meterroute.gui.widgets.messages import inform

if TYPE_CHECKING:
    from meterroute.gui.shell.workspace import Workspace


class Menus(QObject):
    def __init__(self, context: Context, opening: Opening, saving: Saving) -> None:
        super().__init__(context.window)
        self._window, self._preferences, self._opening = context.window, context.preferences, opening
        self._bar = bar = context.window.menuBar()
        keys = QKeySequence.StandardKey
        self._recent = QMenu(self.tr("Open &recent"), bar)
        self._export = QMenu(self.tr("&Export"), bar)
        self._export.setEnabled(False)
        self._file = bar.addMenu(self.tr("&File"))
        _fill(
            self._file,
            [opening.map, opening.download],
            [opening.district, self._recent.menuAction(), opening.sample],
            [saving.save, saving.save_as, self._export.menuAction()],
            [opening.benchmark, opening.lab],
            [action(self, self.tr("&Quit"), self._window.close, keys="Ctrl+Q")],
        )
        self._settings = bar.addMenu(self.tr("Settin&gs"))
        units = {"km": self.tr("&Kilometres"), "miles": self.tr("&Miles")}
        self._add_setting(self.tr("&Units"), "units", units, "miles" if self._preferences.miles else "km")
        system = {"": self.tr("As the &system")}
        self._add_setting(
            self.tr("&Theme"), "theme", system | {"light": self.tr("&Light"), "dark": self.tr("&Dark")}
        )
        language = self._add_setting(self.tr("&Language"), "language", system | languages())
        restart = self.tr("The language changes the next time that you start meterroute.")
        language.triggered.connect(lambda: inform(self._window, restart))
        _fill(
            bar.addMenu(self.tr("&Help")),
            [
                action(
                    self,
                    self.tr("&How to plan routes"),
                    lambda: show_how_to(self._window),
                    keys=keys.HelpContents,
                ),
                action(self, self.tr("&Keyboard shortcuts"), lambda: show_keys(self._window)),
            ],
            [action(self, self.tr("&About meterroute"), lambda: show_about(self._window))],
        )
        self._preferences.recent_changed.connect(self._list_recent_files)
        self._list_recent_files()

    def add_district_menus(self, workspace: Workspace) -> None:
        pane, selecting, solving = workspace.pane, workspace.selecting, workspace.solving
        self._export.setEnabled(True)
        printing = workspace.exporting.printing
        self._export.addActions([each for each in workspace.exporting.actions if each is not printing])
        in_file = self._file.actions()
        self._file.insertAction(in_file[in_file.index(self._export.menuAction()) + 1], printing)
        self._file.insertAction(self._export.menuAction(), workspace.naming.rename)
        depot = QMenu(self.tr("Start and &end"), self._bar)
        depot.addActions(workspace.depot.actions)
        self._insert(
            self.tr("&Edit"),
            [workspace.history.undo, workspace.history.redo],
            [selecting.everything, selecting.nothing, selecting.whole_street],
            [selecting.by_name, selecting.by_class, selecting.required, selecting.islands],
            [pane.find_place],
        )
        self._insert(
            self.tr("&View"),
            pane.tools.actions(),
            pane.zooms,
            pane.layers.values(),
            [workspace.base_mapping.shown, workspace.base_mapping.choose],
            [workspace.show_tables],
        )
        self._insert(
            self.tr("&Streets"),
            workspace.marking.actions[:3],
            workspace.marking.more,
            [
                workspace.metering.load,
                workspace.metering.list_changes,
                workspace.metering.save_unmatched,
                workspace.metering.save_doubtful,
            ],
            [*workspace.correcting.actions, workspace.map_updating.update],
        )
        self._insert(
            self.tr("&Plan"),
            [solving.start, solving.replan, solving.keep, solving.stop],
            [solving.improve, solving.current_routes.compare],
            [
                workspace.adjusting.away,
                workspace.adjusting.shifts,
                workspace.dating.dates,
                solving.compare,
                depot.menuAction(),
            ],
            [*workspace.adjusting.on_selection, workspace.ordering.start_here],
            [*workspace.adjusting.on_route, workspace.ordering.reverse],
        )

    def _insert(self, title: str, *groups: Iterable[QAction]) -> None:
        menu = QMenu(title, self._bar)
        _fill(menu, *groups)
        self._bar.insertMenu(self._settings.menuAction(), menu)

    def _add_setting(self, title: str, key: str, choices: dict[str, str], default: str = "") -> QActionGroup:
        exclusive = QActionGroup(self)
        for value, text in choices.items():
            made = exclusive.addAction(action(self, text, partial(self._preferences.choose, key, value)))
            made.setCheckable(True)
            made.setChecked(value == self._preferences.text(key, default))
        self._settings.addMenu(title).addActions(exclusive.actions())
        return exclusive

    def _list_recent_files(self) -> None:
        # Not `clear`, which would delete the very action that is opening a file.
        for old in self._recent.actions():
            self._recent.removeAction(old)
            old.deleteLater()
        for path in self._preferences.recent_files:
            self._recent.addAction(
                action(self, plain_caption(str(path)), partial(self._opening.open_path, path))
            )
        self._recent.setEnabled(not self._recent.isEmpty())


def _fill(menu: QMenu, *groups: Iterable[QAction]) -> None:
    for group in groups:
        menu.addActions(list(group))
        menu.addSeparator()
