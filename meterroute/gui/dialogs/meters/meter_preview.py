"""The first rows of a meter list, with the guessed columns for the planner to correct."""

from collections.abc import Callable
from functools import partial
from operator import itemgetter
from typing import NamedTuple

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QHBoxLayout, QLineEdit, QWidget

from meterroute.errors import InputError
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.dialogs.maps.import_fields import encoding_choice, time_units
from meterroute.gui.dialogs.meters.column_ticks import ColumnTicks
from meterroute.gui.dialogs.meters.meter_locations import LocationsChoice
from meterroute.gui.state.context import ready_to_show
from meterroute.gui.state.jobs import run_job
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import (
    choice,
    decimal,
    folded,
    form,
    group,
    label,
    row,
    say,
    whole_number,
)
from meterroute.gui.widgets.wording import count_text
from meterroute.importers.meters.rows import (
    MeterColumns,
    Table,
    guess_columns,
    guess_time_unit,
    read_meters,
    read_table,
    street_parts,
    with_list,
)
from meterroute.language import tr
from meterroute.model import District, Meter
from meterroute.planning.edits.meter_marks import load_meters, meter_summary
from meterroute.planning.replanning.changes import MeterChange, meter_changes
from meterroute.progress import Notify, Progress

PREVIEW_ROWS = 200

_ReadMeters = Callable[[Progress, Notify], tuple[Meter, ...]]


class Loaded(NamedTuple):
    district: District
    remarks: list[str]  # what was assumed or put right
    changes: list[MeterChange]


class MeterPreview(Dialog):
    def __init__(self, parent: QWidget, district: District, table: Table) -> None:
        super().__init__(parent, tr("Load the meter list"), tr("Load"))
        self._district, self._table = district, table
        self.loaded: Loaded | None = None
        self._captions = {
            "id": self.tr("Meter id"),
            "street": self.tr("Street"),
            "house_number": self.tr("House number"),
            "address": self.tr("Whole address"),
            "y": self.tr("Latitude or northing"),
            "x": self.tr("Longitude or easting"),
            "position": self.tr("Both coordinates"),
            "read_time": self.tr("Reading time"),
            "cycle": self.tr("Cycle"),
            "route": self.tr("Route"),
            "sequence": self.tr("Sequence"),
            "city": self.tr("City"),
            "district": self.tr("Part of the city"),
            "postcode": self.tr("Postcode"),
            "group": self.tr("Keep together by"),
            "radio": self.tr("Read by radio"),
        }
        self.fields = {name: choice([]) for name in self._captions}
        self.fields["group"].setToolTip(self.tr("Meters with the same text in this column stay on one route"))
        self.notes, self.locations = ColumnTicks(), LocationsChoice(table.path.parent)
        self.locations.setHidden(table.shape_columns is not None)
        self.whole_segments = QCheckBox(self.tr("Walk each street with a meter from end to end"))
        self.whole_segments.setToolTip(self.tr("For readers who also look for unregistered connections"))
        self.whole_segments.setChecked(district.cutting.whole_segments)
        self.unit = choice(time_units())
        self.default_seconds = decimal(0, 86_400, 30, "s", 0)
        self.crs = QLineEdit(placeholderText=self.tr("Degrees"))
        self.crs.setToolTip(self.tr("For coordinates in metres, give their EPSG code, such as EPSG:25832"))
        self.preview = RowTable(sortable=False)
        self.preview.setMinimumSize(860, 170)
        self._heading, self._notices = label(look="strong"), label(look="warning")
        pairs = [(self._captions[name], field) for name, field in self.fields.items()]
        columns = _side_by_side(
            form(*pairs[:4]),
            form(*pairs[4:7], (self.tr("Coordinate system"), self.crs)),
            form(
                pairs[7],
                (self.tr("Counted in"), self.unit),
                (self.tr("If a row has no time"), self.default_seconds),
                (self.tr("Notes for the reader"), self.notes),
            ),
        )
        guess = guess_columns(table, district.streets)
        more = folded(
            self.tr("Current routes, towns and radio"),
            group(_side_by_side(form(*pairs[8:11]), form(*pairs[11:14]), form(*pairs[14:]))),
            is_open=bool(guess.by_field.keys() & {"cycle", "route", "sequence", "radio"}),
        )
        about = self.tr(
            "Check which column holds what. An address or coordinates is enough. Notes go on the sheets."
        )
        self.arrange(
            self._heading,
            self.preview,
            self._notices,
            label(about, "muted"),
            columns,
            more,
            self._file_options(),
            row(self.whole_segments, None, self.locations, spacing=18),
        )
        for field in self.fields.values():
            field.activated.connect(partial(self._reassign, field))
        self.notes.changed.connect(self._show_rows)
        self._show_table(guess)

    @property
    def columns(self) -> MeterColumns:
        chosen = {name: field.currentData() for name, field in self.fields.items()}
        return MeterColumns(**chosen, time_unit=self.unit.currentData(), notes=self.notes.ticked)

    def finish(self) -> bool:
        crs = self.crs.text().strip() or None
        district = with_list(self._district, self._table, self.columns, self.whole_segments.isChecked())
        seconds, locations = self.default_seconds.value(), self.locations.locations
        read = partial(read_meters, self._table, self.columns, district, crs, seconds, locations=locations)
        work = partial(_load, self._district, district, read)
        outcome = run_job(self, self.tr("Putting the meters on their streets"), work)
        if isinstance(outcome, InputError):
            raise outcome
        self.loaded = outcome
        return outcome is not None

    def _file_options(self) -> QWidget:
        table, automatic = self._table, (self.tr("Automatic"), None)
        self.sheet = choice(((name, name) for name in table.sheets), table.sheet)
        self.encoding = encoding_choice()
        self.separator = choice([automatic, (",", ","), (";", ";"), (self.tr("Tab"), "\t"), ("|", "|")])
        self.header = whole_number(-1, 1000, -1)
        self.header.setSpecialValueText(self.tr("Automatic"))
        self.header.setKeyboardTracking(False)
        self.header.setToolTip(self.tr("0 if the list has no header"))
        fields = [(self.tr("Encoding"), self.encoding), (self.tr("Separator"), self.separator)]
        if table.is_layer:
            fields = [(self.tr("Layer"), self.sheet)][: len(table.sheets)] + fields[:1]
        elif table.sheets:
            fields = [(self.tr("Sheet"), self.sheet)]
        for _, field in fields:
            field.activated.connect(self._read_again)
        self.header.valueChanged.connect(self._read_again)
        forms = [form(each) for each in fields]
        title = self.tr("The table looks wrong, or is in another layer")
        if not table.is_layer:
            forms.append(form((self.tr("Header on line"), self.header)))
            title = self.tr("The table looks wrong, or is on another sheet")
        return folded(title, group(row(*forms, None, spacing=18)))

    def _read_again(self) -> None:
        header = self.header.value() if self.header.value() >= 0 else None
        choices = [each.currentData() for each in (self.sheet, self.encoding, self.separator)]
        read = partial(read_table, self._table.path, choices[0], choices[1], choices[2], header)
        if table := run_job(self, self.tr("Reading the meter list"), read):
            self._table = table
            self._show_table(guess_columns(table, self._district.streets))

    def _show_table(self, guess: MeterColumns) -> None:
        table = self._table
        heading = self.tr("{name}, rows: {count}").format(
            name=table.path.name, count=count_text(len(table.rows))
        )
        self._heading.setText(heading)
        self.crs.setPlaceholderText(self.tr("As the layer says") if table.crs else self.tr("Degrees"))
        say(self._notices, "\n".join(table.notices))
        for name, field in self.fields.items():
            field.clear()
            field.addItem("—", None)
            for index, header in enumerate(table.headers):
                field.addItem(header, index)
            field.setCurrentIndex(guess.by_field.get(name, -1) + 1)
        self.unit.setCurrentIndex(max(0, self.unit.findData(guess.time_unit)))
        self.notes.offer(table.headers)
        self.notes.tick(guess.notes)

    def _reassign(self, changed: QComboBox, position: int) -> None:
        """A column has one meaning, but any column may also keep meters together."""
        if changed is not self.fields["group"]:
            for other in self.fields.values():
                if other not in (changed, self.fields["group"]) and other.currentIndex() == position:
                    other.setCurrentIndex(0)
            self.notes.tick(set(self.notes.ticked) - {changed.currentData()})
        if changed is self.fields["read_time"]:
            self.unit.setCurrentIndex(self.unit.findData(guess_time_unit(self._table, changed.currentData())))
        self._show_rows()

    def _show_rows(self) -> None:
        rows = self._table.rows[:PREVIEW_ROWS]
        meaning = dict.fromkeys(self.notes.ticked, self.tr("Notes"))
        meaning |= {index: self._captions[name] for name, index in reversed(self.columns.by_field.items())}
        meaning |= dict.fromkeys(street_parts(self._table, self.columns), self._captions["street"])
        columns = [
            Column(
                f"{header}\n→ {meaning[index]}" if index in meaning else f"{header}\n",
                itemgetter(index),
                characters=min(24, max((len(each[index]) for each in rows), default=0)) or 1,
            )
            for index, header in enumerate(self._table.headers)
        ]
        self.preview.fill(columns, rows)
        self.unit.setEnabled(self.columns.read_time is not None)


def _side_by_side(*forms: QFormLayout) -> QHBoxLayout:
    layout = row(*forms, spacing=18)
    for position in range(len(forms)):
        layout.setStretch(position, 1)
    return layout


def _load(before: District, district: District, read: _ReadMeters, progress: Progress) -> Loaded | InputError:
    """A refusal is returned, so that it can be shown beside the fields that would put it right."""
    remarks: list[str] = []
    try:
        loaded = ready_to_show(load_meters(district, read(progress, remarks.append), progress))
    except InputError as error:
        return error
    return Loaded(
        loaded, [*remarks, *meter_summary(loaded, before.meters).warnings], meter_changes(before, loaded)
    )
