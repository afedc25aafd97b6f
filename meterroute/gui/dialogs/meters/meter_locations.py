"""Chooses a layer from which a meter list takes its positions."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from meterroute.gui.state.jobs import run_job
from meterroute.gui.widgets.choosers import file_filter
from meterroute.gui.widgets.controls import button, choice, form, group, label, row
from meterroute.importers.meters.rows import LIST_SUFFIXES, Locations, Table, read_table


class LocationsChoice(QWidget):
    """Only a link until a file is chosen. The file dialog starts in `folder`."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._table: Table | None = None
        tip = self.tr("Points, parcels or buildings that have the same ids as the list")
        self.choose = button(self.tr("Take the positions from a GIS layer…"), self._choose, "link", tip)
        self._name = label(look="strong", wrap=False)
        self.layer, self.id_column = choice([]), choice([])
        self.layer.activated.connect(self._read_layer)
        self._layer_field = group(form((self.tr("Layer"), self.layer)))
        remove = button(self.tr("Remove"), lambda: self._show(None))
        ids = form((self.tr("Its ids are in"), self.id_column))
        self._chosen = group(row(self._name, self._layer_field, ids, remove, spacing=12))
        self.setLayout(row(self.choose, self._chosen, None))
        self._show(None)

    @property
    def locations(self) -> Locations | None:
        return Locations(self._table, self.id_column.currentData()) if self._table else None

    def read(self, path: Path, layer: str | None = None) -> None:
        title = self.tr("Reading {name}").format(name=path.name)
        if table := run_job(self, title, lambda progress: read_table(path, layer, progress=progress)):
            self._show(table)

    def _choose(self) -> None:
        kinds = file_filter(self.tr("Layers and tables"), *LIST_SUFFIXES)
        name, _ = QFileDialog.getOpenFileName(
            self, self.tr("The meters' positions"), str(self._folder), kinds
        )
        if name:
            self.read(Path(name))

    def _read_layer(self) -> None:
        if self._table:
            self.read(self._table.path, self.layer.currentText())
            self.layer.setCurrentText(self._table.sheet)

    def _show(self, table: Table | None) -> None:
        self._table = table
        self.choose.setVisible(table is None)
        self._chosen.setVisible(table is not None)
        if table is None:
            return
        self._name.setText(self.tr("Positions from {name}").format(name=table.path.name))
        self.layer.clear()
        self.layer.addItems(table.sheets)
        self.layer.setCurrentText(table.sheet)
        self._layer_field.setVisible(len(table.sheets) > 1)
        self.id_column.clear()
        self.id_column.addItem(self.tr("Automatic"), None)
        for index, header in enumerate(table.headers):
            self.id_column.addItem(header, index)
