"""Every test here talks to its own server on loopback, which answers as Nominatim and Overpass do."""

import json
import re
import socket
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace
from urllib.parse import parse_qs, urlsplit

import pytest
import shapely
from osmnx import _nominatim, settings

from meterroute import limits
from meterroute.errors import Cancelled, InputError
from meterroute.importers.maps.download import places, servers
from meterroute.importers.maps.download.district import Servers, download_map, find_places
from meterroute.importers.maps.import_map import ImportOptions
from tests.importers.maps.drawn import box, lengths, lonlat, square, town

WHOLE_TOWN = ImportOptions(bbox=box(-10, -10, 310, 310))


def match(name, corner=None, side=100):
    longitude, latitude = lonlat(150, 150)
    geometry = {"type": "Point", "coordinates": [longitude, latitude]}
    if corner:
        geometry = {"type": "Polygon", "coordinates": [[lonlat(*point) for point in square(*corner, side)]]}
    return {
        "display_name": name,
        "type": "suburb",
        "lon": str(longitude),
        "lat": str(latitude),
        "geojson": geometry,
    }


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.answer(parse_qs(urlsplit(self.path).query)["q"][0], self.server.matches)

    def do_POST(self):
        form = parse_qs(self.rfile.read(int(self.headers["Content-Length"])).decode())
        self.answer(form["data"][0], self.server.map)

    def answer(self, query, content):
        server = self.server
        server.asked.append(SimpleNamespace(path=urlsplit(self.path).path, query=query, headers=self.headers))
        server.may_answer.wait(20)
        body = content if isinstance(content, bytes) else json.dumps(content).encode()
        self.send_response(server.statuses.pop(0) if server.statuses else 200)
        self.send_header("Content-Length", str(len(body) + server.missing_bytes))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(servers, "RETRY_PAUSES_SECONDS", (0.01, 0.01))
    monkeypatch.setattr(_nominatim, "time", SimpleNamespace(sleep=lambda seconds: None))
    monkeypatch.setattr(places, "_found", {})
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.statuses, server.missing_bytes = [], [], 0
        server.matches, server.map = [match("Centro, Town", (100, 100))], {"elements": town().elements()}
        server.may_answer = threading.Event()
        server.may_answer.set()
        url = f"http://127.0.0.1:{server.server_port}"
        monkeypatch.setenv("METERROUTE_NOMINATIM_URL", url)
        monkeypatch.setenv("METERROUTE_OVERPASS_URL", url + "/api")
        server.both = Servers(url, url + "/api/interpreter")
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.may_answer.set()
        for thread in threading.enumerate():
            if thread.name == "download":
                thread.join(20)
        server.shutdown()


def test_a_place_is_cut_to_its_boundary_and_leaves_no_trace(server, tmp_path):
    resolver, user_agent = socket.getaddrinfo, settings.http_user_agent
    district = download_map('Centro "d\'Água" & co', servers=server.both)
    assert (district.name, lengths(district)) == ("Centro", [100] * 4)
    assert [request.path for request in server.asked] == ["/search", "/api/interpreter"]
    assert server.asked[0].query == 'Centro "d\'Água" & co'
    assert all(request.headers["User-Agent"].startswith("meterroute/") for request in server.asked)
    assert (socket.getaddrinfo, settings.http_user_agent, list(tmp_path.iterdir())) == (
        resolver,
        user_agent,
        [],
    )


def asked_areas(server):
    rings = [[*map(float, re.search(r'poly:"(.*?)"', request.query)[1].split())] for request in server.asked]
    return [shapely.Polygon(zip(ring[1::2], ring[::2], strict=True)) for ring in rings]


def test_a_box_needs_no_search_and_the_environment_names_the_servers(server):
    assert Servers() == server.both
    assert lengths(download_map(None, WHOLE_TOWN, server.both)) == [100] * 12
    (area,) = asked_areas(server)
    assert area.covers(shapely.box(*WHOLE_TOWN.bbox))


def test_a_large_box_is_fetched_in_parts_that_cover_it(server):
    wide = box(-10_000, -1000, 10_000, 1000)
    assert lengths(download_map(None, ImportOptions(bbox=wide), server.both)) == [100] * 12
    assert len(server.asked) == 2
    assert shapely.union_all(asked_areas(server)).covers(shapely.box(*wide))


def test_a_box_across_the_date_line_is_fetched_from_both_sides(server):
    origin = (179.9988, -16.8)
    server.map = {"elements": town(origin).elements()}
    district = download_map(None, ImportOptions(bbox=box(-10, -10, 310, 310, origin)), server.both)
    assert lengths(district) == [100] * 12
    assert sorted(round(area.centroid.x) for area in asked_areas(server)) == [-180, 180]


def test_a_whole_country_is_refused_before_any_request(server):
    with pytest.raises(InputError, match="over the limit of 2,500 km²"):
        download_map(None, ImportOptions(bbox=(6, 47, 15, 55)), server.both)
    assert server.asked == []


def test_a_busy_server_is_tried_again(server):
    server.statuses = [429, 504]
    assert len(download_map(None, WHOLE_TOWN, server.both).streets) == 12


@pytest.mark.parametrize(
    ("status", "tries", "cause"), [(429, 3, "too busy"), (504, 3, "too busy"), (403, 1, "refused")]
)
@pytest.mark.parametrize("place", [None, "Centro"])
def test_retries_are_bounded(server, place, status, tries, cause):
    server.statuses = [status] * 9
    with pytest.raises(InputError, match=f"{cause}.*{status}"):
        download_map(place, None if place else WHOLE_TOWN, server.both)
    assert len(server.asked) == tries


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ({"elements": []}, "no streets"),
        ({"elements": town().elements(), "remark": "runtime error: Query timed out"}, "only a part"),
        ({"elements": [{"type": "way"}]}, "not in the form"),
        (b"<html>Log in to the hotel's network</html>", "did not answer with map data"),
        (b"", "did not answer with map data"),
    ],
)
def test_an_empty_partial_or_foreign_answer_is_refused(server, answer, cause):
    server.map = answer
    with pytest.raises(InputError, match=cause):
        download_map(None, WHOLE_TOWN, server.both)


def test_a_broken_connection_is_told(server):
    server.missing_bytes = 100
    with pytest.raises(InputError, match="connection broke"):
        download_map(None, WHOLE_TOWN, server.both)


def test_an_answer_over_the_limit_is_refused(server, monkeypatch):
    monkeypatch.setattr(limits, "MAX_JSON_VALUES", 50)
    with pytest.raises(InputError, match="over the limit of 50"):
        download_map(None, WHOLE_TOWN, server.both)


@pytest.mark.parametrize("place", [None, "Centro"])
def test_no_network_is_told_in_plain_words(server, place):
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{reserved.getsockname()[1]}"
        with pytest.raises(InputError, match="cannot be reached"):
            download_map(place, None if place else WHOLE_TOWN, Servers(url, url))


def test_cancel_does_not_wait_for_the_server(server):
    server.may_answer.clear()

    def cancel_once_asked(stage, share):
        if server.asked:
            raise Cancelled

    with pytest.raises(Cancelled):
        download_map(None, WHOLE_TOWN, server.both, cancel_once_asked)
    assert any(thread.name == "download" for thread in threading.enumerate())


def test_an_unknown_place_is_told(server):
    server.matches = []
    with pytest.raises(InputError, match='No place called "Nowhere"'):
        download_map("Nowhere", servers=server.both)


def test_a_place_with_no_boundary_is_downloaded_only_when_chosen(server):
    server.matches = [match("Vila, Town")]
    with pytest.raises(InputError, match=r"no boundary.*such as 10\.98"):
        download_map("Vila", servers=server.both)
    (place,) = find_places("Vila", server.both)
    assert len(download_map(place, servers=server.both).streets) == 12
    assert [request.path for request in server.asked].count("/search") == 1


def test_matches_far_apart_are_listed_and_a_full_name_settles_it(server):
    server.matches = [match("Centro, Other", (9000, 0)), match("Centro, Town", (100, 100))]
    with pytest.raises(InputError, match="Centro, Other; Centro, Town"):
        download_map("Centro", servers=server.both)
    assert len(download_map("centro, town", servers=server.both).streets) == 4


def test_of_matches_at_one_place_the_best_with_a_boundary_is_taken(server):
    server.matches = [
        match("Centro station"),
        match("Centro, Town", (100, 100)),
        match("Centro county", (0, 0), 900),
    ]
    assert len(download_map("Centro", servers=server.both).streets) == 4


def test_a_server_address_must_be_a_web_address():
    with pytest.raises(InputError, match="not a server's address"):
        Servers("localhost", "localhost")
