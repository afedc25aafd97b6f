from PySide6.QtWidgets import QWidget

from meterroute.gui.dialogs.meters.meter_preview import MeterPreview
from meterroute.importers.meters.rows import read_table
from tests.districts import grid_district


def test_notes_routes_positions_and_whole_segments_are_chosen_in_the_preview(qtbot, tmp_path):
    (tmp_path / "list.csv").write_text("Meter,Rota,Name,Dog,Tariff\nM1,007,A Customer,big,B1\n")
    (tmp_path / "points.csv").write_text("Meter,lat,lon\nM1,50.0,11.0007\n")
    qtbot.addWidget(window := QWidget())
    dialog = MeterPreview(window, grid_district(), read_table(tmp_path / "list.csv"))
    assert (dialog.notes.text(), dialog.fields["route"].currentText()) == ("Dog", "Rota")
    assert dialog.fields["route"].isVisibleTo(dialog)
    for tick in dialog.notes.ticks.actions()[3:]:
        tick.trigger()
    dialog.whole_segments.click()
    dialog.locations.read(tmp_path / "points.csv")
    dialog.ok.click()
    district = dialog.loaded.district
    (meter,) = district.meters
    assert (meter.notes, meter.route, meter.placement.segment) == ("Tariff: B1", "007", 1)
    assert (district.cutting.whole_segments, district.meter_list.name) == (True, "list.csv")
