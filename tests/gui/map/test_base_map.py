import io
import sqlite3
import threading
from contextlib import closing
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pyproj
import pytest
from PIL import Image, ImageDraw

import meterroute as mr
from meterroute.errors import InputError
from meterroute.gui.map.camera import Camera
from meterroute.gui.map.tiles.grid import Tile, corners_of, tiles_in_view
from meterroute.gui.map.tiles.mbtiles import MBTiles
from meterroute.gui.map.tiles.server import check_address, tile_url
from meterroute.model.base_map import BaseMap
from meterroute.planning.edits.drawn import add_street
from meterroute.planning.edits.map_update import update_map
from meterroute.store.mroute import open_district, save_district
from tests.districts import CRS, grid_district

HALF_WORLD_METRES = 20_037_508.342789244
MERCATOR = pyproj.Transformer.from_crs(CRS, "EPSG:3857", always_xy=True)
CORNER = MERCATOR.transform(150, 50)


def corner_in_tiles(zoom):
    size = 2 * HALF_WORLD_METRES / 2**zoom
    return (CORNER[0] + HALF_WORLD_METRES) / size, (HALF_WORLD_METRES - CORNER[1]) / size


def photo(zoom, x, y):
    """Red to the north-east of the district's point (150, 50), and blue elsewhere."""
    column, row = corner_in_tiles(zoom)
    left, bottom = round(256 * (column - x)), round(256 * (row - y))
    image, made = Image.new("RGB", (256, 256), "blue"), io.BytesIO()
    if left < 256 and bottom > 0:
        ImageDraw.Draw(image).rectangle((max(left, 0), 0, 256, min(bottom - 1, 256)), "red")
    image.save(made, "PNG")
    return made.getvalue()


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        tile = [int(each) for each in self.path.strip("/").split("/")]
        self.server.agents.append(self.headers["User-Agent"])
        body = self.server.body or photo(*tile)
        self.send_response(404 if tile[0] > self.server.last_zoom else self.server.status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.setattr("meterroute.gui.map.tiles.server.cache_folder", lambda: tmp_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as made:
        made.agents, made.status, made.body, made.last_zoom = [], 200, b"", 19
        made.address = f"http://127.0.0.1:{made.server_port}" + "/{z}/{x}/{y}"
        threading.Thread(target=made.serve_forever, args=(0.01,), daemon=True).start()
        yield made
        made.shutdown()


def write_mbtiles(path, zoom=17, **metadata):
    column, row = map(int, corner_in_tiles(zoom))
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("CREATE TABLE metadata (name, value)")
        database.execute("CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)")
        database.executemany("INSERT INTO metadata VALUES (?, ?)", metadata.items())
        for x in range(column - 1, column + 2):
            for y in range(row - 1, row + 2):
                tile = zoom, x, 2**zoom - 1 - y, photo(zoom, x, y)
                database.execute("INSERT INTO tiles VALUES (?, ?, ?, ?)", tile)
    return path


def choose(planner, source, credit=""):
    def answer(dialog):
        dialog.source.setText(str(source))
        dialog.credit.setText(credit)
        dialog.ok.click()

    planner.expect(answer)
    planner.work.base_mapping.choose.trigger()
    settle(planner)


def settle(planner):
    planner.qtbot.waitUntil(lambda: not planner.work.pane.map.is_drawing, timeout=60_000)


def lines_up(planner, metres=2):
    """Whether the photo's corner is on the screen within this distance of its place."""
    widget = planner.work.pane.map
    image = widget.grab().toImage()
    points = [(150 + east * metres, 50 + north * metres) for east, north in ((1, 1), (-1, 1), (1, -1))]
    colours = [image.pixelColor(*map(int, widget.camera.to_pixels(*point))) for point in points]
    return [round((each.red() - each.blue()) / 180) for each in colours] == [1, -1, -1]


def test_a_servers_tiles_line_up_carry_our_name_and_come_from_the_cache_next_time(on_grid, server):
    choose(on_grid, server.address, "© Town Hall")
    assert lines_up(on_grid)
    assert {agent.split(" ")[0] for agent in server.agents} == {f"meterroute/{mr.__version__}"}
    asked = len(server.agents)
    on_grid.work.history.undo.trigger()
    settle(on_grid)
    assert not lines_up(on_grid)
    on_grid.work.history.redo.trigger()
    settle(on_grid)
    assert lines_up(on_grid) and len(server.agents) == asked


def test_a_level_that_the_server_lacks_is_filled_from_a_coarser_one(on_grid, server):
    server.last_zoom = 16
    choose(on_grid, server.address, "© Town Hall")
    assert lines_up(on_grid, 4)


def test_an_mbtiles_file_lines_up_and_gives_its_credit_and_is_saved(on_grid, tmp_path):
    path = write_mbtiles(tmp_path / "São #1 100%.mbtiles", attribution="<a href='x'>&copy; Town Hall</a>")
    choose(on_grid, path)
    assert lines_up(on_grid)
    on_grid.work.pane.map.zoom_by(100)
    on_grid.work.pane.map.move_camera(on_grid.work.pane.map.camera._replace(x=150, y=50))
    settle(on_grid)
    assert lines_up(on_grid)
    save_district(on_grid.district, tmp_path / "d.mroute")
    assert open_district(tmp_path / "d.mroute").base_map == BaseMap(str(path), "© Town Hall")


def test_another_persons_file_contacts_no_server_until_the_planner_agrees(planner, server):
    district = replace(grid_district(), base_map=BaseMap(server.address, "© Town Hall"))
    planner.open(district)
    settle(planner)
    assert planner.sees("base map from 127.0.0.1") and not server.agents
    planner.press("Show it")
    settle(planner)
    assert lines_up(planner)
    planner.open(district)
    settle(planner)
    assert lines_up(planner) and not planner.sees("only if you agree")


@pytest.mark.parametrize(
    ("fault", "told"),
    [
        ({"status": 403}, "error 403"),
        ({"body": b"<html>Log in</html>"}, "not pictures"),
        ({"last_zoom": 0}, "no tiles of this place"),
    ],
)
def test_a_server_that_gives_no_photo_costs_only_a_notice(on_grid, server, fault, told):
    vars(server).update(fault)
    choose(on_grid, server.address, "© Town Hall")
    assert on_grid.sees(told) and on_grid.work.pane.map.view.show_land
    vars(server).update(status=200, body=b"", last_zoom=19)
    on_grid.press("Try again")
    settle(on_grid)
    assert lines_up(on_grid)


def test_a_dead_server_costs_only_a_notice(on_grid, server, monkeypatch):
    monkeypatch.setattr(Handler, "do_GET", lambda self: None)  # it hangs up
    choose(on_grid, server.address, "© Town Hall")
    assert on_grid.sees("127.0.0.1 gives no usable answer") and on_grid.work.pane.map.view.show_land


def test_a_file_that_is_no_raster_mbtiles_is_refused_with_the_cause(tmp_path):
    (tmp_path / "text.mbtiles").write_text("Not a database, though long enough to be taken for one.")
    write_mbtiles(tmp_path / "vector.mbtiles", format="pbf")
    for name, cause in (("text", "not an MBTiles file"), ("vector", "vector tiles"), ("gone", "still there")):
        with pytest.raises(InputError, match=cause):
            MBTiles(tmp_path / f"{name}.mbtiles")
    assert not (tmp_path / "gone.mbtiles").exists()


@pytest.mark.parametrize("ending", ["", "{z}/{x}", "{x}/{y}", "{z}/{x}/{y}?key={key}"])
def test_an_address_needs_its_three_fields_and_no_other(ending):
    with pytest.raises(InputError, match="A tile address"):
        check_address("http://127.0.0.1/" + ending)


def test_rows_may_count_from_the_south():
    assert tile_url("http://127.0.0.1/{Z}/{x}/{-y}", Tile(3, 1, 2)).path() == "/3/1/5"


def test_tiles_cover_a_view_across_the_date_line():
    crs = "+proj=tmerc +lat_0=-16.80 +lon_0=180.00 +datum=WGS84 +units=m"
    tiles = tiles_in_view(Camera(0, 0, 2, 400, 300), crs, range(20))
    assert {tile.x for tile in tiles} == {0, 2**16 - 1}
    corners = corners_of(tiles, crs).reshape(-1, 2)
    assert (corners.min(axis=0) <= (-400, -300)).all() and (corners.max(axis=0) >= (400, 300)).all()


def test_a_base_map_outlasts_a_correction_and_a_newer_map():
    base_map = BaseMap("photo.mbtiles", "© Town Hall")
    drawn = add_street(replace(grid_district(), base_map=base_map), [(50, 0), (50, 100)])
    assert update_map(drawn, grid_district(5, 3)).district.base_map == base_map
