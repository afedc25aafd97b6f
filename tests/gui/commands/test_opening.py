import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

from meterroute.gui.map.widget import MapWidget
from meterroute.gui.shell.warm_up import map_loaded
from meterroute.gui.state.preferences import Preferences
from tests.gui.maps import village_as_overpass_answer, write_village
from tests.gui.planner import cells


@pytest.fixture
def server():
    """Answers as Nominatim does, with two places, and as Overpass does, with the village."""
    ring = [[10.99, 49.99], [11.01, 49.99], [11.01, 50.01], [10.99, 50.01], [10.99, 49.99]]
    place = {"boundingbox": ["49.99", "50.01", "10.99", "11.01"], "lat": "50", "lon": "11", "type": "village"}
    place["geojson"] = {"type": "Polygon", "coordinates": [ring]}
    places = [place | {"display_name": name} for name in ("Upper Dale, North", "Lower Dale, South")]

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.rfile.read(int(self.headers.get("Content-Length", 0)))
            body = json.dumps(places if "search" in self.path else village_as_overpass_answer()).encode()
            self.send_response(200)
            self.send_header("Content-Type", "application/json")
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        do_POST = do_GET

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as running:
        threading.Thread(target=running.serve_forever, args=(0.02,), daemon=True).start()
        yield f"http://127.0.0.1:{running.server_port}"
        running.shutdown()


def test_the_sample_opens_ready_to_solve_and_is_never_saved_over(planner):
    planner.window.opening.sample.trigger()
    assert planner.work.steps.current is planner.work.solve
    assert planner.document.path is None
    assert not planner.document.modified


def test_a_map_and_a_meter_list_dropped_together_are_both_loaded(planner, qtbot, tmp_path):
    (tmp_path / "m.csv").write_text("id,lat,lon\n1,50.00005,11.0005\n", encoding="utf-8")
    data = QMimeData()
    data.setUrls(
        [QUrl.fromLocalFile(each) for each in (tmp_path / "m.csv", write_village(tmp_path / "v.osm"))]
    )
    buttons, keys = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    planner.expect("Import", "Load")
    planner.window.dropEvent(QDropEvent(QPointF(9, 9), Qt.DropAction.CopyAction, data, buttons, keys))
    qtbot.waitUntil(lambda: planner.sees("1 of 1 matched"), timeout=60_000)


def test_a_meter_list_without_a_map_says_what_comes_first(planner, tmp_path):
    (tmp_path / "m.csv").write_text("id,lat,lon\n1,50,11\n", encoding="utf-8")
    planner.expect("OK")
    planner.window.opening.open_path(tmp_path / "m.csv")
    assert "import its streets first" in planner.told[0]


def test_a_box_in_the_wrong_order_can_be_put_right_in_the_dialog(planner, tmp_path):
    def cut(dialog):
        dialog.area.setCurrentIndex(1)
        dialog.box.setText("10.9,50.002,11.1,49.9")
        dialog.ok.click()
        assert "wrong order" in dialog.problem.text()
        dialog.box.setText("10.9,49.9,11.1,50.002")
        dialog.ok.click()

    planner.expect(cut)
    planner.window.opening.open_path(write_village(tmp_path / "v.osm"))
    assert len(planner.district.streets) == 4
    assert planner.document.modified


def test_the_planner_says_which_gis_column_holds_the_name(planner, tmp_path):
    line = {"type": "LineString", "coordinates": [[11, 50], [11.001, 50]]}
    feature = {"type": "Feature", "geometry": line, "properties": {"A": "Wrong", "B": "High Street"}}
    path = tmp_path / "lines.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}), encoding="utf-8")
    planner.expect(lambda dialog: (dialog.name_column.setCurrentText("B"), dialog.ok.click()))
    planner.window.opening.open_path(path)
    assert [segment.name for segment in planner.district.streets] == ["High Street"]


def test_a_place_is_chosen_among_its_matches_and_downloaded(planner, server):
    def download(dialog):
        dialog.nominatim.setText(server)
        dialog.overpass.setText(server)
        dialog.place.setText("Dale")
        dialog.ok.click()
        assert dialog.matches.count() == 2
        dialog.matches.setCurrentRow(1)
        dialog.ok.click()

    planner.expect(download)
    planner.window.opening.download.trigger()
    assert (planner.district.name, len(planner.district.streets)) == ("Lower Dale", 5)
    assert Preferences().text("servers/overpass") == server


def test_a_box_is_downloaded(planner, server):
    def download(dialog):
        dialog.area.setCurrentIndex(1)
        dialog.box.setText("10.99, 49.99, 11.01, 50.002")
        dialog.ok.click()

    for name in ("nominatim", "overpass"):
        planner.window.preferences.remember(f"servers/{name}", server)
    planner.expect(download)
    planner.window.opening.download.trigger()
    assert len(planner.district.streets) == 4


def test_a_wrong_guess_of_a_column_is_corrected_and_an_unmatched_meter_is_placed(on_grid, tmp_path):
    def correct(dialog):
        assert cells(dialog.preview)[0] == ["1", "A01", "50.0", "11.0007"]
        field = dialog.fields["id"]
        field.setCurrentText("plate")
        field.activated.emit(field.currentIndex())
        dialog.ok.click()

    (tmp_path / "m.csv").write_text("id,plate,lat,lon\n1,A01,50.0,11.0007\n2,A02,,\n", encoding="utf-8")
    on_grid.expect(correct)
    on_grid.window.opening.open_path(tmp_path / "m.csv")
    on_grid.press("List the unmatched meters")
    assert [row[:2] for row in cells(on_grid.work.meter_table.table)] == [["3", "A02"]]
    on_grid.press("Place on the map")
    on_grid.click_map(250, 195)
    assert on_grid.district.required == {1, 9}
    assert on_grid.sees("2 of 2 matched")


def test_recent_files_are_remembered_newest_first(qapp, tmp_path):
    first, second = tmp_path / "a, b.mroute", tmp_path / "é.mroute"
    Preferences().add_recent_file(first)
    assert Preferences().recent_files == [first]
    for path in (second, first):
        Preferences().add_recent_file(path)
    assert Preferences().recent_files == [first, second]


@pytest.mark.parametrize("milliseconds", [60, 1000])
def test_a_district_opens_however_far_the_workspace_was_built_ahead(
    planner, solved, monkeypatch, milliseconds
):
    monkeypatch.setattr(map_loaded, "is_set", lambda: True)
    planner.window.build_ahead()
    planner.qtbot.wait(milliseconds)
    assert planner.sees("From a street map") and not planner.sees("Which streets are read?")
    assert not any(each.isVisible() for each in planner.window.findChildren(MapWidget))
    planner.open(solved)
    assert planner.sees("Routes: 4")
