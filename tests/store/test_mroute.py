import datetime
import hashlib
import json
import zipfile
from contextlib import suppress
from dataclasses import fields, replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from meterroute.errors import InputError
from meterroute.model import (
    Address,
    Backdrop,
    Benchmark,
    Crew,
    District,
    Meter,
    Outlines,
    Placement,
    Plan,
    RoadClass,
    Route,
    RouteKey,
    Segment,
    Side,
    Step,
    Streets,
    Travel,
)
from meterroute.model.base_map import BaseMap
from meterroute.model.best_order import BestOrder
from meterroute.model.calendar import Calendar
from meterroute.model.codes import Codes
from meterroute.model.cutting import Cutting
from meterroute.model.driving import Driving
from meterroute.model.meter_list import MeterList
from meterroute.model.plan import FormerRoute
from meterroute.model.radio import Radio
from meterroute.store import mroute
from meterroute.store.mroute import open_district, save_district
from tests.districts import CRS, grid_district
from tests.mutations import mutations_of

VERSION_1 = Path(__file__).with_name("version-1.mroute")
SHAPE = ((0.0, 0.0), (40.25, 1 / 3), (100.0, 0.0))
FULL = District(
    name="São João / Север",
    streets=Streets(
        (
            Segment(1, -5, 2**40, 100.5, SHAPE, "Rua A", RoadClass.PRIMARY, True, True, Side.RIGHT, 2),
            Segment(2, -5, 2**40, 100.5, SHAPE, "Rua A", RoadClass.PRIMARY, True, True, Side.LEFT, 1),
            Segment(7, 2**40, 3, 50.0, ((100.0, 0.0), (100.0, 50.0)), "", RoadClass.STEPS, drivable=False),
        ),
        CRS,
        "Made up",
    ),
    required=frozenset({1, 2}),
    read_minutes_per_km=12.5,
    read_times={1: 45.5},
    closed=frozenset({7}),
    pins={2: RouteKey(2, 1)},
    locked=frozenset({RouteKey(2, 1)}),
    depot=-5,
    crew=Crew(3, 2, 400, 12, Travel.VEHICLE, ("Ana", "")),
    meters=(
        Meter(
            "007",
            2,
            45.5,
            "Rua A",
            "1a",
            (5.0, -8.0),
            (("note", "=1+1\n"),),
            "dog",
            Placement(1, 0.05, Side.RIGHT),
        ),
        Meter("008", 3, 30, reason="No street."),
    ),
    addresses=(Address("Rua A", "1a", (5.0, -8.0)),),
    backdrop=Backdrop(buildings=Outlines.of([[(0, 5), (9, 5), (9, 9), (0, 5)]]), rivers=Outlines.of([SHAPE])),
    benchmark=Benchmark(9, -5, 2.5, {1: 1, 2: 2, 7: 3}, {1: 4, 2: 5}, {1: 6, 2: 0}),
    plan=Plan(
        (Route(2, 1, (Step(1, True, True), Step(2, False, True))),),
        9,
        1,
        8.5,
        "abc",
        "grasp",
        0.5,
        0.5,
        frozenset({2}),
    ),
)


def edited(path, part, change, sign=False):
    """Writes the version-1 file with one part changed; `sign` also updates that part's checksum."""
    with zipfile.ZipFile(VERSION_1) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts[part] = change(parts[part])
    if sign:
        manifest = json.loads(parts["meterroute.json"])
        manifest["sha256"][part] = hashlib.sha256(parts[part]).hexdigest()
        parts["meterroute.json"] = json.dumps(manifest).encode()
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return path


@pytest.fixture
def path(tmp_path):
    return tmp_path / "north.mroute"


def test_every_field_is_saved(path):
    empty = District("", Streets(()))
    former = (FormerRoute(RouteKey(2, 1), (1, 99), 8.5, 0.5),)
    plan = replace(FULL.plan, former=former, usual=FULL.plan.routes)
    full = replace(FULL, printed={RouteKey(2, 1): "stamp"}, billed="order", plan=plan)
    full = replace(full, crew=replace(full.crew, away=(RouteKey(1, 1),)))
    streets = replace(full.streets, cut_ends={3: ("Rua B",)})
    full = replace(full, streets=streets, backdrop=replace(full.backdrop, roads=Outlines.of([SHAPE])))
    full = replace(
        full,
        streets=replace(streets, banned_turns=(((1, True), (7, True)),)),
        cutting=Cutting(True, 8, frozenset({7}), "route"),
        meter_list=MeterList("list.csv", b"id\r\n\xe3"),
        codes=Codes(("01",), ((RouteKey(2, 1), "R0010"),)),
        calendar=Calendar(datetime.date(2027, 1, 4)),
        driving=Driving(road_speeds=True),
        radio=Radio(150.0),
        base_map=BaseMap("photo.mbtiles"),
        ordered=frozenset({RouteKey(2, 1)}),
        best_order=BestOrder(basis="basis"),
    )
    assert all(getattr(full, field.name) != getattr(empty, field.name) for field in fields(District))
    save_district(full, path)
    opened = open_district(path)
    assert opened == full
    assert (opened.pins[2].day, opened.meters[0].placement.side is Side.RIGHT) == (2, True)
    assert opened.fingerprint == full.fingerprint != FULL.fingerprint


def test_a_file_of_version_1_opens():
    assert open_district(VERSION_1) == FULL


def test_numpy_values_are_saved_as_plain_ones(path):
    district = grid_district(read_times={np.int64(2): np.float64(3.5)}, depot=np.int32(1))
    save_district(district, path)
    assert open_district(path) == district


@given(
    text=st.text(),
    seconds=st.floats(0, 1e6),
    point=st.tuples(st.floats(-1e7, 1e7), st.floats(-1e7, 1e7)),
    required=st.frozensets(st.integers(1, 17)),
    columns=st.lists(st.tuples(st.text(), st.text()), max_size=3),
)
def test_saving_and_opening_changes_nothing(path, text, seconds, point, required, columns):
    meters = (Meter(text, 1, seconds, text, text, point, tuple(columns), text), Meter("2", 2, 0))
    district = grid_district(name=text, required=required, read_times={3: seconds}, meters=meters)
    save_district(district, path)
    first = path.read_bytes()
    assert open_district(path) == district
    save_district(district, path)
    assert path.read_bytes() == first


def test_a_file_cut_short_is_refused(path):
    whole = VERSION_1.read_bytes()
    for length in [*range(2, len(whole), 61), len(whole) - 1]:
        path.write_bytes(whole[:length])
        with pytest.raises(InputError, match=r"north\.mroute is damaged"):
            open_district(path)


def test_an_edited_file_is_refused(path):
    with pytest.raises(InputError, match="edited outside"):
        open_district(edited(path, "segments.jsonl", lambda data: data.replace(b"Rua A", b"Rua B")))


def test_a_newer_file_is_refused_whatever_it_holds(path):
    with pytest.raises(InputError, match=r"newer version of meterroute \(format 3\)"):
        open_district(edited(path, "meterroute.json", lambda data: b'{"version": 3}'))


@pytest.mark.parametrize(
    ("part", "old", "new"),
    [
        ("district.json", b'"required":[1,2]', b'"required":[1,3]'),
        ("district.json", b'"closed":[7]', b'"closed":[8]'),
        ("district.json", b'"days":2', b'"days":0'),
        ("district.json", b"+proj=tmerc", b"+proj=none"),
        ("district.json", b'{"name"', b'{"deep":' + b"[" * 100_000 + b'"name"'),
        ("segments.jsonl", b'"left",1', b'"left",7'),
        ("segments.jsonl", b"100.5", b"-1"),
        ("segments.jsonl", b"primary", b"runway"),
        ("meters.jsonl", b"[1,0.05", b"[4,0.05"),
        ("routes.jsonl", b"[2,false", b"[9,false"),
        ("backdrop/rivers.starts", b"\3", b"\4"),
    ],
    ids=lambda value: repr(value)[:25],
)
def test_parts_that_disagree_are_refused_despite_good_checksums(path, part, old, new):
    with pytest.raises(InputError, match="damaged"):
        open_district(edited(path, part, lambda data: data.replace(old, new), sign=True))


def test_a_file_that_unpacks_past_the_limit_is_refused(path, monkeypatch):
    monkeypatch.setattr(mroute, "MAX_DISTRICT_BYTES", 1_000_000)
    with pytest.raises(InputError, match="over the limit"):
        open_district(edited(path, "backdrop/water.points", lambda data: bytes(2_000_000), sign=True))


@pytest.mark.parametrize(
    ("part", "row", "count"),
    [
        ("segments.jsonl", b"[1,1,2,5]\n", 500_001),
        ("segments.jsonl", b"[1,1,2,5,[" + b"[0,0]," * 99_999 + b"[0,0]]]\n", 350),
    ],
    ids=["rows", "memory"],
)
def test_a_file_past_a_limit_is_refused_before_it_is_decoded(path, monkeypatch, part, row, count):
    monkeypatch.delattr(mroute, "decode_parts")
    with pytest.raises(InputError, match="over the limit"):
        open_district(edited(path, part, lambda data: row * count, sign=True))


def test_a_district_too_large_to_open_is_not_saved(path, monkeypatch):
    monkeypatch.setattr(mroute, "MAX_MEMORY_BYTES", 1000)
    with pytest.raises(InputError, match="over the limit"):
        save_district(FULL, path)
    assert not path.exists()


@pytest.mark.parametrize(
    ("data", "cause"), [(None, "does not exist"), (b"", "is empty"), (b"<osm/>", "not a district")]
)
def test_what_is_no_district_is_named(path, data, cause):
    if data is not None:
        path.write_bytes(data)
    with pytest.raises(InputError, match=cause):
        open_district(path)


def test_a_district_that_could_not_be_opened_does_not_replace_a_good_file(path):
    save_district(FULL, path)
    with pytest.raises(InputError, match="read_times"):
        save_district(replace(FULL, read_times={1: float("nan")}), path)
    assert open_district(path) == FULL


@settings(max_examples=150)
@given(data=st.data())
def test_a_mutated_file_gives_the_same_district_or_our_own_error(path, data):
    path.write_bytes(data.draw(mutations_of(VERSION_1.read_bytes())))
    with suppress(InputError):
        assert open_district(path) == FULL


@settings(max_examples=150)
@given(
    data=st.data(), part=st.sampled_from(["district.json", "segments.jsonl", "meters.jsonl", "routes.jsonl"])
)
def test_a_mutated_part_gives_a_usable_district_or_our_own_error(path, data, part):
    edited(path, part, lambda old: data.draw(mutations_of(old)), sign=True)
    with suppress(InputError):
        district = open_district(path)
        assert all(district.walk_seconds(district.streets[id_]) >= 0 for id_ in district.required)
        assert not district.plan_is_current
