"""How to import a map file: which part of it, and for a GIS file, which columns."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QWidget

from meterroute.errors import InputError
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.dialogs.maps.import_fields import box_field, encoding_choice, require_choice, time_units
from meterroute.gui.state.context import ready_to_show
from meterroute.gui.state.jobs import run_job
from meterroute.gui.state.preferences import Preferences
from meterroute.gui.widgets.choosers import choose_file, file_filter
from meterroute.gui.widgets.controls import button, choice, form, group, label, row
from meterroute.importers.maps.import_map import (
    BOUNDARY_SUFFIXES,
    ImportOptions,
    import_map,
    map_columns,
    parse_bbox,
)
from meterroute.language import tr
from meterroute.model import District


class ImportDialog(Dialog):
    def __init__(self, parent: QWidget, preferences: Preferences, path: Path, layers: list[str]) -> None:
        super().__init__(parent, tr("Import a map"), tr("Import"))
        self._preferences, self._path = preferences, path
        self.district: District | None = None
        self.remarks: list[str] = []  # what was assumed
        self.area = choice(
            [
                (self.tr("The whole map"), "whole"),
                (self.tr("Inside a box"), "box"),
                (self.tr("Inside a boundary from a file"), "boundary"),
            ]
        )
        self.box = box_field()
        self.boundary = QLineEdit()
        self._boundary_row = group(row(self.boundary, button(self.tr("Browse…"), self._choose_boundary)))
        self.require = require_choice()
        self._form = form(
            (self.tr("Area"), self.area),
            (self.tr("Box"), self.box),
            (self.tr("Boundary"), self._boundary_row),
            (self.tr("Streets to read"), self.require),
        )
        self.layer = choice((name, name) for name in layers)
        self.name_column, self.time_column, self.one_way_column = choice([]), choice([]), choice([])
        self.time_unit = choice([(self.tr("As the column's name says"), None), *time_units()])
        self.encoding = encoding_choice()
        self.crs = QLineEdit(placeholderText=self.tr("As the file says, or a code such as EPSG:25832"))
        if len(layers) > 1:
            self._form.addRow(self.tr("Layer"), self.layer)
        if layers:
            self._form.addRow(self.tr("Street name column"), self.name_column)
            self._form.addRow(self.tr("One-way column"), self.one_way_column)
            self._form.addRow(self.tr("Reading time column"), self.time_column)
            self._form.addRow(self.tr("Counted in"), self.time_unit)
            self._form.addRow(self.tr("Coordinate system"), self.crs)
            self._form.addRow(self.tr("Encoding"), self.encoding)
            self._list_columns(parent)
        for field in (self.layer, self.encoding):
            field.activated.connect(lambda: self._list_columns(self))
        self.arrange(label(path.name, "heading"), self._form, None, width=480)
        self.area.currentIndexChanged.connect(self._show_area_fields)
        self._show_area_fields()

    def for_update(self) -> None:
        """The map replaces that of a district, which has its marks and times already."""
        self.setWindowTitle(self.tr("Update the map"))
        for field in (self.require, self.time_column, self.time_unit):
            if self._form.indexOf(field) >= 0:
                self._form.setRowVisible(field, False)

    def finish(self) -> bool:
        area, boundary = self.area.currentData(), self.boundary.text().strip().strip('"')
        if area == "boundary" and not boundary:
            raise InputError(self.tr("Choose the file that holds the boundary."))
        options = ImportOptions(
            bbox=parse_bbox(self.box.text()) if area == "box" else None,
            boundary=Path(boundary) if area == "boundary" else None,
            require=self.require.currentData(),
            name_column=self.name_column.currentData(),
            read_time_column=self.time_column.currentData(),
            one_way_column=self.one_way_column.currentData(),
            crs=self.crs.text().strip() or None,
            layer=self.layer.currentData(),
            time_unit=self.time_unit.currentData(),
            encoding=self.encoding.currentData(),
        )
        title, path = self.tr("Importing {name}").format(name=self._path.name), self._path
        remarks = self.remarks = []
        self.district = run_job(
            self, title, lambda progress: ready_to_show(import_map(path, options, progress, remarks.append))
        )
        return self.district is not None

    def _list_columns(self, parent: QWidget) -> None:
        read = partial(map_columns, self._path, self.layer.currentData(), self.encoding.currentData())
        names = run_job(parent, self.tr("Reading the columns"), lambda progress: read())
        for field, default in (
            (self.name_column, self.tr("Find it for me")),
            (self.one_way_column, self.tr("Find it for me")),
            (self.time_column, self.tr("None: use the reading rate")),
        ):
            chosen = field.currentData()
            field.clear()
            field.addItem(default, None)
            for name in names or []:
                field.addItem(name, name)
            field.setCurrentIndex(max(0, field.findData(chosen)))

    def _show_area_fields(self) -> None:
        self._form.setRowVisible(self.box, self.area.currentData() == "box")
        self._form.setRowVisible(self._boundary_row, self.area.currentData() == "boundary")

    def _choose_boundary(self) -> None:
        kinds = file_filter(self.tr("GIS files"), *BOUNDARY_SUFFIXES)
        if path := choose_file(self, self._preferences, "maps", self.tr("Choose a boundary"), kinds):
            self.boundary.setText(str(path))
