"""Address ranges, other names, places and one-way rules, and their way through the streets export."""

from dataclasses import replace

import geopandas
import pytest

import meterroute as mr
from meterroute.model import Backdrop
from tests.importers.maps.drawn import Osm, box, line, lonlat, save_features


@pytest.fixture
def load(tmp_path):
    return lambda *lines, **options: mr.import_map(save_features(tmp_path / "a.geojson", lines), **options)


def ranges(segment):
    return {(side, round(first), round(last), parity) for side, first, last, parity in segment.ranges}


@pytest.mark.parametrize(
    "headers",
    [
        "L_From L_To R_From R_To",
        "LFROMADD LTOADD RFROMADD RTOADD",
        "LFROMHN LTOHN RFROMHN RTOHN",
        "FRADDL TOADDL FRADDR TOADDR",
        "FromAddr_L ToAddr_L FromAddr_R ToAddr_R",
        "L_F_ADD L_T_ADD R_F_ADD R_T_ADD",
        "left_from_address left_to_address right_from_address right_to_address",
        "l_low_hn l_high_hn r_low_hn r_high_hn",
        "LF_ADDR LT_ADDR RF_ADDR RT_ADDR",
        "L_ADD_FROM L_ADD_TO R_ADD_FROM R_ADD_TO",
        "lf_fadd lf_toadd rt_fadd rt_toadd",
        "FROMLEFT TOLEFT FROMRIGHT TORIGHT",
        "NUM_INI_ESQ NUM_FIM_ESQ NUM_INI_DIR NUM_FIM_DIR",
        "NR_INI_E NR_FIN_E NR_INI_D NR_FIN_D",
        "NUM_I_E NUM_F_E NUM_I_D NUM_F_D",
        "LEFT_FROM LEFT_TO RIGHT_FROM RIGHT_TO",
        "L_F_ADD_INT L_T_ADD_INT R_F_ADD_INT R_T_ADD_INT",
        "FromAddrL ToAddrL FromAddrR ToAddrR",
        "ADDR_LF ADDR_LT ADDR_RF ADDR_RT",
        "ADLF ADLT ADRF ADRT",
        "LLO LHI RLO RHI",
        "LEFTFROMAD LEFTTOADDR RIGHTFROMA RIGHTTOADD",
        "FROM_ADDRESS_LEFT TO_ADDRESS_LEFT FROM_ADDRESS_RIGHT TO_ADDRESS_RIGHT",
        "NRIMPINI NRIMPFIN NRPARINI NRPARFIN",
        "alt_izqini alt_izqfin alt_derini alt_derfin",
        "DEB_GCH FIN_GCH DEB_DRT FIN_DRT",
    ],
)
def test_ranges_are_found_under_their_usual_headers(load, headers):
    cells = dict(zip(headers.split(), (1, "99", 2.0, 98), strict=True))
    for order in (list(cells), list(cells)[::-1]):
        (segment,) = load(line((0, 0), (100, 0), name="A", **{key: cells[key] for key in order})).streets
        assert ranges(segment) == {("left", 1, 99, 1), ("right", 2, 98, 0)}


@pytest.mark.parametrize(
    "headers", ["FROM_ADDR TO_ADDR", "NUM_INI NUM_FIN", "FromNode ToNode", "FROM_NO TO_NO"]
)
def test_a_range_with_no_side_serves_both_and_junction_numbers_are_no_range(load, headers):
    (segment,) = load(line((0, 0), (100, 0), **dict(zip(headers.split(), (1, 98), strict=True)))).streets
    assert ranges(segment) == (
        set() if "NO" in headers.upper() else {("left", 1, 98, 1), ("right", 1, 98, 0)}
    )


def test_a_range_follows_its_line_when_that_is_split_reversed_and_clipped(load):
    street = line((0, 0), (400, 0), name="A", L_From=1, L_To=401, R_From=-1, R_To=-1, oneway=-1)
    lines = street, line((100, 0), (100, 50), name="B")
    assert [ranges(s) for s in load(*lines).streets] == [
        {("right", 401, 101, 1)},
        {("right", 101, 1, 1)},
        set(),
    ]
    assert [ranges(s) for s in load(*lines, bbox=box(-9, -9, 90, 9)).streets] == [{("right", 101, 1, 1)}]


def test_blocks_keep_their_own_ranges_and_a_line_drawn_twice_keeps_both_of_its(load):
    district = load(
        line((0, 0), (100, 0), name="A", L_From="39-01", L_To="39-99", R_From="", R_To=""),
        line((100, 0), (300, 0), name="A", L_From=0, L_To=10, R_From=0, R_To=0),
        line((300, 0), (100, 0), name="A", L_From=20, L_To=11, R_From=0, R_To=0),
    )
    expected = [{("left", 39001, 39099, 1)}, {("left", 0, 10, 0), ("right", 11, 20, None)}]
    assert [ranges(segment) for segment in district.streets] == expected


def test_other_names_places_and_limits_come_from_columns(load):
    cells = {"ALT_NAME": "Route 9", "ZIPL": 2139, "ZIPR": "02140", "IncMuni_L": "Alder", "SpeedLimit": 25}
    named, unnamed = load(
        line((0, 0), (90, 0), name="A", **cells), line((0, 0), (0, 9), name="SEM NOME")
    ).streets
    assert (named.other_names, named.places) == (("Route 9",), ("02139", "02140", "Alder"))
    assert (named.max_speed_kmh, unnamed.name) == (40.2, "")


@pytest.mark.parametrize(
    ("header", "codes", "chosen", "expected"),
    [
        ("ONEWAY_DIR", (1, -1, 0), None, [1, -1, 0]),
        ("Direction", ("1", "-1", None), None, [1, -1, 0]),
        ("TRAFDIR", ("FT", "TF", "TW"), None, [1, -1, 0]),
        ("DIR_TRAVEL", ("F", "T", "B"), None, [1, -1, 0]),
        ("TrafDir", ("W", "A", "T"), None, [1, -1, 0]),
        ("SENTIDO", ("Único", "Duplo", "Duplo"), None, [1, 0, 0]),
        ("Direction", ("N", "S", "W"), None, [0, 0, 0]),
        ("X7", (1, -1, 0), None, [0, 0, 0]),
        ("X7", (1, -1, 0), "x7", [1, -1, 0]),
    ],
)
def test_one_way_columns_are_known_by_header_and_codes(load, header, codes, chosen, expected):
    lines = [
        line((0, 0), (100, 50 * row), name=f"S{row}", **{header: code}) for row, code in enumerate(codes)
    ]
    streets = load(*lines, one_way_column=chosen).streets
    assert [s.one_way * (1 if s.shape[0] < s.shape[-1] else -1) for s in streets] == expected


def test_a_chosen_one_way_column_with_unknown_codes_is_refused(load):
    with pytest.raises(mr.InputError, match="not known: uphill"):
        load(line((0, 0), (90, 0), way="uphill"), one_way_column="way")


def test_the_streets_export_keeps_ranges_names_and_places_even_through_a_gis_program(load, tmp_path):
    district = load(
        line((0, 0), (90, 0), name="A", L_From=1, L_To=9, alt_name="É", zip="02139", access="private")
    )
    (path,) = mr.export(district, "streets", tmp_path / "streets.geojson")
    assert mr.import_map(path) == district
    geopandas.read_file(path).to_file(tmp_path / "again.gpkg")
    assert mr.import_map(tmp_path / "again.gpkg").streets == district.streets


def test_the_export_of_a_cut_district_bans_the_turns_between_its_pieces(tmp_path):
    osm = Osm().street((0, 0), (300, 0), (600, 0), name="A")
    osm.node((300, 0), {"barrier": "bollard"})
    (tmp_path / "m.csv").write_text("id,lon,lat\n1,{},{}\n2,{},{}\n".format(*lonlat(140, 9), *lonlat(160, 9)))
    district = mr.load_meters(mr.import_map(osm.save(tmp_path / "a.osm")), tmp_path / "m.csv")
    (path,) = mr.export(replace(district, backdrop=Backdrop()), "streets", tmp_path / "streets.geojson")
    again = mr.import_map(path)
    assert len(again.streets) > 2
    assert [s[:4] for s in again.streets] == [s[:4] for s in district.streets]
    (last,) = (s.id for s in again.streets if s.head == again.streets[2].tail)
    assert set(again.streets.banned_turns) == {((last, True), (2, True)), ((2, False), (last, False))}
    (second,) = mr.export(again, "streets", tmp_path / "second.geojson")
    assert mr.import_map(second) == again
