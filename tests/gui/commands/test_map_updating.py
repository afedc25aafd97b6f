import meterroute as mr
from tests.importers.maps.download.loopback import serving
from tests.importers.maps.drawn import town


def test_a_newer_file_updates_the_map_tells_what_is_new_and_can_be_undone(planner, tmp_path):
    planner.open(mr.set_closed(mr.import_map(town().save(tmp_path / "old.osm")), [2], True))
    newer = town().street((300, 100), (400, 100), name="New Road").save(tmp_path / "new.osm")
    planner.expect("Import")
    planner.work.map_updating.from_file(newer)
    assert (len(planner.district.streets), planner.district.closed) == (13, {2})
    assert planner.sees("New segments, not marked: 1.")
    planner.press("Select the new streets")
    assert planner.window.document.selection == {13}
    planner.work.history.undo.trigger()
    assert len(planner.district.streets) == 12


def test_a_download_of_the_districts_box_updates_the_map(planner, tmp_path):
    def download(dialog):
        dialog.nominatim.setText(server.url)
        dialog.overpass.setText(server.url + "/api/interpreter")
        dialog.ok.click()

    planner.open(mr.set_closed(mr.import_map(town().save(tmp_path / "old.osm")), [2], True))
    with serving() as server:
        server.map = {"elements": town().street((0, 0), (100, 100), name="New Road").elements()}
        planner.expect("Download it…", download)
        planner.work.map_updating.update.trigger()
    assert (len(planner.district.streets), planner.district.closed) == (13, {2})
    assert planner.sees("New segments, not marked: 1.")
