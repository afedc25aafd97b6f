"""Ways of numbering a street, and ways of telling streets of one name apart."""

from dataclasses import replace

import pytest

from meterroute.model import Meter, Side
from meterroute.model.cutting import Cutting
from meterroute.model.meters import Doubt, PlacedBy
from meterroute.model.streets import AddressRange
from meterroute.planning.edits.meter_marks import load_meters
from meterroute.planning.locating.finding import find
from tests.planning.locating.towns import matched, town, where, with_segments


def places(district, *rows):
    return [where(meter) for meter in matched(district, *rows)]


def numbered(name, houses):
    return town({"name": name, "houses": houses})


def ranged(*spans):
    """Oak Street, with odd numbers on the left and even ones on the right of each block."""
    sides = [(AddressRange(Side.LEFT, a, b, 1), AddressRange(Side.RIGHT, a + 1, b + 1, 0)) for a, b in spans]
    return with_segments(
        numbered("Oak Street", {}), {at + 1: {"ranges": each} for at, each in enumerate(sides)}
    )


def test_a_range_gives_the_segment_the_share_and_the_side():
    meters = matched(ranged((1, 99), (199, 101), (301, 301)), "25 Oak St", "126 Oak St", "302 Oak St")
    assert [meter.placement for meter in meters] == [(1, 0.25, "left"), (2, 0.75, "right"), (3, 0.5, "right")]
    assert {meter.placed_by for meter in meters} == {PlacedBy.RANGE}


def test_a_number_in_no_range_lies_between_two_or_is_listed():
    between, past = matched(ranged((1, 99), (103, 199), (201, 299)), "101 Oak St", "901 Oak St")
    assert (where(between), between.placement.side, between.placed_by) == ((0, 200), "left", "neighbours")
    assert "no house numbers near 901" in past.reason


def test_ranges_hold_block_numbers():
    assert places(ranged((39001, 39099), (40001, 40099)), "39-25 Oak St", "40-05 Oak St") == [
        (0, 50),
        (0, 210),
    ]


def test_block_numbers_are_interpolated_on_both_parts():
    queens = numbered("64th Street", {"39-00": 0, "39-90": 90, "40-10": 110, "41-10": 210})
    assert places(queens, "39-50 64th St", "4060 64th St", "40-00 64th St") == [(0, 50), (0, 160), (0, 100)]
    bogota = numbered("Carrera 15", {"12-10": 10, "12-90": 90})
    assert places(bogota, "Cra. 15 # 12-30") == [(0, 30)]


def test_a_house_with_two_numbers_is_found_by_either_or_both():
    prague = numbered("Vinohradská", {"1234/2": 20, "310/10": 100, "2051/30": 300, "877/50": 500})
    rows = [f"Vinohradská {number}" for number in ("310/10", "10/310", "310", "10", "555/20", "20")]
    assert places(prague, *rows) == [(0, 100)] * 4 + [(0, 200)] * 2


def test_red_numbers_are_a_series_of_their_own():
    florence = numbered("Via Roma", {"2": 20, "22": 220, "2r": 400, "12 rosso": 500})
    assert places(florence, "Via Roma 12", "Via Roma 12/R", "Via Roma 6 rosso") == [
        (0, 120),
        (0, 500),
        (0, 440),
    ]


def test_grid_numbers_are_interpolated_on_the_part_that_runs_along_the_street():
    falls = numbered("Main Street", {"N88W16000": 0, "N89W16500": 500})
    assert places(falls, "N88 W16200 Main St", "N88W16200 Main St", "W88N16200 Main St") == [(0, 200)] * 2 + [
        None
    ]


@pytest.mark.parametrize("written", ["{flat}/{house}", "{house}/{flat}"])
def test_the_lists_own_custom_tells_the_flat_from_the_house(written):
    street = numbered("High Street", {str(n): 10 * n for n in range(1, 50)})
    rows = [written.format(flat=flat, house=house) + " High St" for house in (4, 12) for flat in range(1, 9)]
    assert places(street, *rows) == [(0, 40)] * 8 + [(0, 120)] * 8
    assert "could be number" in matched(street, rows[-1])[0].reason


ALDER = {"name": "Church Street", "places": ("Alder", "19001")}
BROOK = {"name": "Church Street", "places": ("Brook", "19002"), "houses": {"10": 10, "350": 350, "590": 590}}


def test_the_city_or_the_postcode_chooses_between_streets_of_one_name():
    rows = [
        {"street": "350 Church St", "places": ("ALDER",)},
        {"street": "150 Church St", "places": ("19002-1234",)},
        "150 Church St, Brook, PA",
        "150 Church St Brook PA 19002",
        "350 Church St",
        {"street": "350 Church St", "places": ("Elsewhere",)},
    ]
    assert places(town(ALDER, BROOK), *rows) == [(0, 350), (1, 150), (1, 150), (1, 150), None, None]


def test_the_only_street_of_a_name_does_not_take_the_meters_of_another_town():
    district = town(ALDER, {"name": "Mill Lane", "places": ("Brook", "19002")})
    rows = [
        {"street": "150 Church St", "places": each}
        for each in (["Alder"], ["Brook"], ["Far", "18000"], ["Far"])
    ]
    meters = matched(district, *(row | {"places": tuple(row["places"])} for row in rows))
    assert [(where(m), m.doubt) for m in meters] == [
        ((0, 150), None),
        (None, None),
        (None, None),
        ((0, 150), "other_town"),
    ]


def test_a_street_through_two_towns_has_its_numbers_twice():
    district = numbered("Main Street", {"2": 10, "20": 190, "02": 410, "020": 590})
    district = with_segments(district, {1: {"places": ("Alder",)}, 3: {"places": ("Brook",)}})
    rows = ["2 Main St, Alder", "2 Main St, Brook", "10 Main St, Brook", "2 Main St"]
    assert places(district, *rows) == [(0, 10), (0, 410), (0, 490), None]


def test_the_other_rows_show_where_a_town_is_that_the_map_does_not_name():
    district = town("Church Street", "Church Street")
    known = {"point": (300, 2010), "places": ("Brook",)}, {"point": (300, 10), "places": ("Alder",)}
    assert places(district, {"street": "150 Church St", "places": ("Brook",)}, *known)[0] == (1, 150)
    assert places(district, "150 Church St", {"point": (300, 10)})[0] is None


@pytest.mark.parametrize(
    ("fields", "written"),
    [
        ({"name": "Main Street", "other_names": ("US 6",)}, "250 US-6"),
        ({"name": "Rua Nova", "other_names": ("Rua Velha",)}, "R. Velha, 250"),
        ({"name": "Rue Haute - Hoogstraat"}, "Hoogstraat 250"),
        ({"name": "Rue Haute / Hoogstraat"}, "250 rue Haute"),
        ({"name": "ANCHIETA (Padre) (Avenida) (nao oficial)"}, "AV PE ANCHIETA, 250"),
        ({"name": "VIOLETA"}, "RUA VIOLETA, 250"),
        ({"name": "BOA VISTA (da)"}, "RUA SEM NOME (DA BOA VISTA), 250"),
    ],
)
def test_a_street_is_found_by_its_other_names(fields, written):
    meter = matched(town(fields), written)[0]
    assert (where(meter), meter.doubt) == ((0, 250), None)


def test_a_streets_own_name_wins_over_the_old_name_of_another():
    assert places(
        town({"name": "Rua Nova", "other_names": ("Rua Velha",)}, "Rua Velha"), "Rua Velha, 250"
    ) == [(1, 250)]


def test_a_guess_is_in_doubt():
    district = town("Hamilton Road", {"name": "Mill Lane", "houses": {"2": 0, "60": 580}})
    disordered = town({"name": "Oak Street", "houses": {"2": 20, "4": 500, "8": 80, "10": 100}})
    assert [m.doubt for m in matched(district, "250 Hamliton Rd", "30 Mill Ln", "4 Mill Ln")] == [
        "similar_name",
        "rough",
        None,
    ]
    assert matched(disordered, "6 Oak St")[0].doubt is Doubt.ROUGH
    assert matched(replace(disordered, addresses=()), "6 Oak St")[0].placement is None


def test_a_flat_among_the_maps_own_numbers_is_not_taken_for_a_house():
    houses = {str(n): n for n in range(10, 600, 10)} | {"3/346": 346}
    assert places(numbered("Wattle Street", houses), "3 Wattle St", "346 Wattle St") == [(0, 3), (0, 346)]


def test_a_name_that_only_starts_like_the_maps_is_in_doubt_and_a_highway_is_no_street():
    district = town("Rua João Silvano", "Rua 101")
    meters = matched(district, "Rua João Silva, 250", "Rua J Silvano, 250", "BR 101, 250")
    assert [(where(m), m.doubt) for m in meters] == [
        ((0, 250), "similar_name"),
        ((0, 250), None),
        (None, None),
    ]


def test_a_street_that_has_the_number_wins_over_a_namesake_that_may_have_it():
    district = town("Church Street", {"name": "Church Street", "houses": {}})
    assert [(where(m), m.doubt) for m in matched(district, "150 Church St", "200 Church St")] == [
        ((0, 150), "same_name"),
        (None, None),
    ]
    assert [m.doubt for m in matched(district, *(f"{n} Church St" for n in (10, 46, 150)))] == [None] * 3


def test_the_search_box_reads_a_range_along_the_whole_segment_although_it_is_cut():
    district = replace(ranged((1, 99)), cutting=Cutting())
    district = load_meters(district, [Meter(str(n), n, 30, f"{n} Oak St") for n in (11, 21)])
    assert district.streets.wholes
    assert [found.point for found in find(district, "75 Oak St")] == [(150, 8)]
