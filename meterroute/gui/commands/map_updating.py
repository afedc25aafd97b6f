"""Updates the open district's map from a newer file or a download."""

from pathlib import Path

from PySide6.QtCore import QObject

from meterroute.gui.dialogs.maps.import_map import ImportDialog
from meterroute.gui.state.context import Context, ready_to_show
from meterroute.gui.state.jobs import run_job
from meterroute.gui.widgets.choosers import choose_file, file_filter
from meterroute.gui.widgets.controls import action
from meterroute.gui.widgets.messages import ask
from meterroute.importers.maps.area import box_of
from meterroute.importers.maps.import_map import MAP_SUFFIXES, map_layers
from meterroute.importers.maps.options import box_text
from meterroute.model import District
from meterroute.planning.edits.map_update import MapUpdate, update_map
from meterroute.progress import Progress


class MapUpdating(QObject):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context, self._window, self._document = context, context.window, context.document
        self.update = action(
            self,
            self.tr("U&pdate the map…"),
            self._choose_source,
            self.tr("Take newer streets, and keep the marks, meters and routes"),
        )
        self.update.setEnabled(False)
        context.follow(
            lambda: self.update.setEnabled(self._document.editable and self._document.district.rules.has_map)
        )

    def from_file(self, path: Path) -> None:
        title = self.tr("Opening {name}").format(name=path.name)
        layers = run_job(self._window, title, lambda progress: map_layers(path))
        if layers is not None:
            dialog = ImportDialog(self._window, self._context.preferences, path, layers)
            dialog.for_update()
            if dialog.run() and dialog.district:
                self.apply(dialog.district, dialog.remarks)

    def apply(self, newer: District, remarks: list[str]) -> None:
        """An edit that can be undone. `remarks` tell what was assumed in reading the newer map."""
        before, title = self._document.district, self.tr("Update the map")

        def job(progress: Progress) -> MapUpdate:
            update = update_map(before, newer, progress)
            ready_to_show(update.district)
            return update

        update = run_job(self._window, title, job)
        if update is None:
            return
        self._document.select(())
        self._document.edit(title, update.district)
        show = self.tr("Select the new streets"), lambda: self._select(update.added)
        text = " ".join((update.summary, *update.losses, *remarks))
        self._context.notices.post("map update", text, *([show] if update.added else []))

    def _select(self, ids: frozenset[int]) -> None:
        streets = self._document.district.streets
        self._document.select(streets.with_pieces(ids & streets.index.keys()), zoom=True)

    def _choose_source(self) -> None:
        question = self.tr("Where is the newer map? Your marks, meters, corrections and routes are kept.")
        answer = ask(self._window, question, self.tr("In a file…"), self.tr("Download it…"))
        if answer == 0:
            kinds = file_filter(self.tr("Maps"), *MAP_SUFFIXES)
            if path := choose_file(
                self._window, self._context.preferences, "maps", self.tr("Update the map"), kinds
            ):
                self.from_file(path)
        elif answer == 1:
            self._download()

    def _download(self) -> None:
        from meterroute.gui.dialogs.maps.download import DownloadDialog

        dialog = DownloadDialog(self._window, self._context.preferences)
        dialog.for_update(box_text(box_of(self._document.district.streets)))
        if dialog.run() and dialog.district:
            self.apply(dialog.district, [])
