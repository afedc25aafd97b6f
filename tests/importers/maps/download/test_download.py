"""Every test here talks to its own server on loopback, which answers as Nominatim and Overpass do."""

import os
import re
import shutil
import socket
import ssl
import subprocess
import sys
from dataclasses import replace

import pytest
import shapely
from osmnx import settings

from meterroute import limits
from meterroute.errors import Cancelled, InputError
from meterroute.folders import cache_folder
from meterroute.importers.maps.download.district import Servers, download_map, find_places
from meterroute.importers.maps.import_map import ImportOptions, import_map
from tests.importers.maps.download.loopback import WHOLE_TOWN, match, selected, serving
from tests.importers.maps.drawn import box, lengths, square, town

FOUR_PARTS = ImportOptions(bbox=box(-10_000, -1000, 30_000, 1000))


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
    rings = [[*map(float, re.search(r"poly:'(.*?)'", request.query)[1].split())] for request in server.asked]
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


def test_cancel_does_not_wait_for_the_server_and_closes_the_request(server):
    server.silent = True

    def cancel_once_asked(stage, share):
        if server.asked:
            raise Cancelled

    with pytest.raises(Cancelled):
        download_map(None, WHOLE_TOWN, server.both, cancel_once_asked)
    assert server.hung_up.wait(30)
    server.silent = False
    assert len(download_map(None, WHOLE_TOWN, server.both).streets) == 12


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


def test_a_download_gives_the_district_that_the_file_gives(server, tmp_path):
    osm = town()
    osm.street((300, 100), (300, 200), oneway="yes", maxspeed="30", name="Rua Nova", old_name="Rua Velha")
    osm.street((0, 100), (0, 150), (0, 200), access="private", highway="service")
    osm.street((100, 0), (150, 0), (200, 0), **{"name:pt": "Beco"})
    osm.node((150, 0), {"barrier": "bollard"})
    osm.node((0, 150), {"barrier": "gate", "locked": "yes"})
    osm.node((150, 110), {"addr:housenumber": "7", "addr:street": "Rua São 100"})
    osm.node((150, 150), {"place": "suburb", "name": "Centro"})
    house = osm.way(square(120, 120, 10), {"building": "yes", "addr:housenumber": "9"})
    osm.relation([("way", 1, "street"), ("way", house, "house")], {"type": "associatedStreet", "name": "Rua"})
    turn = [("way", 1, "from"), ("node", osm.node((300, 100)), "via"), ("way", 5, "to")]
    osm.relation(turn, {"type": "restriction", "restriction": "no_left_turn"})
    for corner, side, tags in [
        ((200, 200), 50, {"type": "multipolygon", "highway": "pedestrian"}),
        ((20, 20), 50, {"type": "multipolygon", "natural": "water"}),
        (
            (-5, -5),
            200,
            {"type": "boundary", "boundary": "administrative", "admin_level": "9", "name": "Sul"},
        ),
        ((-6, -6), 200, {"type": "boundary", "boundary": "postal_code", "postal_code": "90000"}),
    ]:
        osm.relation([("way", osm.way(square(*corner, side)), "outer")], tags)
    osm.way([(50, 50), (60, 60)], {"power": "line"})
    server.map = lambda query: selected(osm.elements(), query)
    from_file = import_map(osm.save(tmp_path / "town.osm"), WHOLE_TOWN)
    assert replace(download_map(None, WHOLE_TOWN, server.both), name="town") == from_file
    assert len(from_file.addresses) == 2


@pytest.mark.parametrize(
    "other",
    [
        match("Vila Park, Overseas", (6_000_000, 0), kind="park"),
        match("Vila Park, Town", (100, 100), kind="park"),
        match("Vila, Overseas", (6_000_000, 0)),
    ],
)
def test_a_suburb_that_is_a_point_is_not_swapped_for_a_namesake(server, other):
    server.matches = [match("Vila, Town"), other]
    with pytest.raises(InputError, match='"Vila, Town" is only a point') as refusal:
        download_map("Vila", servers=server.both)
    assert refusal.value.remedies[0].option == "bbox"
    assert [place.name for place in find_places("Vila", server.both)] == ["Vila, Town", other["display_name"]]
    assert [request.path for request in server.asked] == ["/search"]


def test_finished_parts_are_kept_until_the_download_is_whole(server):
    server.statuses = [200, 200, 504, 504, 504]
    with pytest.raises(InputError, match=r"too busy.*2 of 4"):
        download_map(None, FOUR_PARTS, server.both)
    first_try = asked_areas(server)
    server.asked.clear()
    assert lengths(download_map(None, FOUR_PARTS, server.both)) == [100] * 12
    assert len(server.asked) == 2
    assert not set(asked_areas(server)) & set(first_try[:2])
    assert not list(cache_folder().rglob("*.gz"))


@pytest.mark.parametrize("spoil", [lambda path: os.utime(path, (1, 1)), lambda path: path.write_bytes(b"")])
def test_a_kept_part_that_is_old_or_damaged_is_fetched_again(server, spoil):
    server.statuses = [200, 403]
    with pytest.raises(InputError):
        download_map(None, FOUR_PARTS, server.both)
    spoil(*cache_folder().rglob("*.gz"))
    download_map(None, FOUR_PARTS, server.both)
    assert len(server.asked) == 2 + 4


@pytest.mark.parametrize("cause", ["duplicate_query", "rate_limited", "timeout"])
def test_an_error_page_with_the_status_200_means_a_busy_server(server, cause):
    page = (
        f'<?xml version="1.0"?><html>runtime error: Dispatcher_Client::request_read_and_idx::{cause}.</html>'
    )
    answers = [page.encode()] * 4 + [server.map]
    server.map = lambda query: answers.pop(0)
    with pytest.raises(InputError, match=f"too busy.*{cause}"):
        download_map(None, WHOLE_TOWN, server.both)
    assert len(download_map(None, WHOLE_TOWN, server.both).streets) == 12


@pytest.mark.skipif(
    sys.platform != "linux" or not shutil.which("openssl"),
    reason="needs openssl, and a system store that a variable can move",
)
def test_a_certificate_is_trusted_once_the_system_trusts_it(server, monkeypatch, tmp_path):
    make = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out own.pem"
    names = "-subj /CN=company -addext subjectAltName=IP:127.0.0.1"
    subprocess.run(f"{make} {names}".split(), check=True, capture_output=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain("own.pem", "key.pem")
    with serving(tls) as secure:
        with pytest.raises(InputError, match="does not trust the certificate"):
            download_map(None, WHOLE_TOWN, secure.both)
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "own.pem"))
        assert len(download_map(None, WHOLE_TOWN, secure.both).streets) == 12


def test_a_host_is_reached_although_its_first_address_is_dead(server):
    url = f"http://two-addresses.test:{server.server_port}"
    assert len(download_map("Centro", servers=Servers(url, url)).streets) == 4


@pytest.mark.parametrize(
    ("system", "chosen", "asked"),
    [
        ("pt_BR.UTF-8", "", "pt-BR,pt"),
        ("de:en", "", "de"),
        ("C.UTF-8", "", "en"),
        ("de", "pt_BR", "pt-BR,pt"),
    ],
)
def test_places_are_asked_for_in_the_users_language(server, monkeypatch, system, chosen, asked):
    monkeypatch.setenv("LANGUAGE", system)
    find_places("Centro", server.both, locale=chosen)
    assert server.asked[0].headers["Accept-Language"] == asked


def test_a_script_with_no_main_guard_runs_once(server, tmp_path):
    script = f"""
import sys
sys.path[:0] = {sys.path!r}
import meterroute
print("started")
print(len(meterroute.download_map("Centro").streets), "osmnx" in sys.modules)
"""
    (tmp_path / "script.py").write_text(script, encoding="utf-8")
    done = subprocess.run([sys.executable, "script.py"], capture_output=True, text=True, timeout=300)
    assert (done.stdout.split(), done.stderr) == (["started", "4", "False"], "")
