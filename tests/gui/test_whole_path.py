import pytest
from pypdf import PdfReader

from meterroute.store.mroute import open_district
from tests.gui.maps import write_village
from tests.gui.planner import cells

METERS = """meter_id,street,house_number,lat,lon,read_seconds,note
007,Rua São João,1,50.00005,11.0005,600,dog
008,Rua São João,3,50.00005,11.0015,600,
009,Улица Мира,2,50.00095,11.0010,300,
010,Nowhere Close,9,,,60,
"""


def test_a_planner_gets_from_a_map_and_a_meter_list_to_printed_sheets(planner, tmp_path):
    (tmp_path / "meters.csv").write_text(METERS, encoding="utf-8")
    planner.files = [write_village(tmp_path / "village.osm"), tmp_path / "meters.csv", tmp_path / "sheets"]

    planner.expect("Import")
    planner.window.opening.map.trigger()
    assert planner.sees("4 of 5 segments are required")
    assert planner.sees("cut off from the rest: 1")

    planner.press("Next: Meters  →")
    planner.expect("Load")
    planner.press("Load a meter list…")
    assert planner.sees("3 of 4 meters are on their streets. Reading them takes 25 min.")

    planner.press("Next: Crew  →")
    planner.work.crew.readers.setValue(1)
    planner.expect(lambda dialog: (dialog.text.setPlainText("Ana <b>& Zoë"), dialog.ok.click()))
    planner.press("Readers' names…")

    planner.press("Next: Solve  →")
    assert not planner.work.steps.next.isEnabled()
    planner.work.solving.settings.seconds.setValue(1)
    planner.press("Solve")
    planner.wait_for_solve()
    # From the first meter to the corner, 107.5 m; a cross street of 111.2 m; and 71.7 m to the last meter.
    assert planner.district.plan.cost == pytest.approx((107.5 + 111.2 + 71.7) * 3.6 / 4.5, abs=1)
    assert cells(planner.work.route_table.table) == [
        ["Ana <b>& Zoë", "29 min", "291 m", "25 min", "4 min", "3 min", "3", ""]
    ]

    planner.press("Next: Export  →")
    assert planner.sees("Meters that are on no route: 1. Nobody is sent to them")
    planner.expect(lambda dialog: (dialog.meter_list.setChecked(True), dialog.ok.click()))
    planner.press("Route sheets (PDF)…")
    assert planner.sees("Saved sheets.pdf. Meters that are on no route: 1.")
    text = " ".join(
        " ".join(page.extract_text() for page in PdfReader(tmp_path / "sheets.pdf").pages).split()
    )
    for expected in ("Ana <b>& Zoë", "25 min", "Rua São João", "Улица Мира", "007", "dog", "OpenStreetMap"):
        assert expected in text

    planner.files = [tmp_path / "village"]
    planner.window.saving.save.trigger()
    assert open_district(tmp_path / "village.mroute") == planner.document.to_save
    assert not planner.window.isWindowModified()
