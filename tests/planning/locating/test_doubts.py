import csv
from dataclasses import replace

import pytest

from meterroute.api.placing import doubtful_meters, export_doubtful
from meterroute.model import Backdrop, Meter, Outlines
from meterroute.planning.edits.meter_marks import load_meters, meter_summary
from tests.planning.locating.towns import matched, town

TOWN = town("Oak Street", "Elm Street")


@pytest.mark.parametrize(
    ("layer", "doubt"), [("rivers", "river"), ("railways", "railway"), ("roads", "motorway")]
)
def test_a_barrier_between_a_meter_and_its_street_is_a_doubt(layer, doubt):
    district = replace(TOWN, backdrop=Backdrop(**{layer: Outlines.of([[(100, 30), (300, 30), (600, 30)]])}))
    meters = matched(district, *({"point": point} for point in [(150, 50), (150, 20), (150, -50)]))
    assert [(meter.doubt, meter.street_metres) for meter in meters] == [(doubt, 50), (None, 20), (None, 50)]


def test_a_name_without_its_type_raises_no_warning():
    district = load_meters(TOWN, [Meter("a", 2, 30, "OAK", "150", (150, 10))])
    assert meter_summary(district).warnings == ()


def test_doubtful_meters_are_listed_and_exported_worst_first(tmp_path):
    rows = [
        Meter("far", 2, 30, point=(300, -150)),
        Meter("sure", 3, 30, "150 Oak St"),
        Meter("farther", 4, 30, point=(300, -250), columns=(("Note", "dog"),)),
        Meter("elsewhere", 5, 30, "10 Elm St", point=(300, 10)),
        Meter("other house", 6, 30, "10 Oak St", point=(500, 10)),
    ]
    district = load_meters(TOWN, rows)
    found = [(meter.id, meter.doubt_metres) for meter in doubtful_meters(district)]
    assert found == [("elsewhere", 1990), ("other house", 490), ("farther", 250), ("far", 150)]
    assert "Lines, worst first: 5, 6, 4, 2." in meter_summary(district).warnings[0]
    assert meter_summary(district, district.meters).warnings == ()
    export_doubtful(district, tmp_path / "doubtful.csv")
    with (tmp_path / "doubtful.csv").open(encoding="utf-8-sig", newline="") as file:
        written = list(csv.DictReader(file))
    assert [row["line"] for row in written] == ["5", "6", "4", "2"]
    expected = {"doubt": "far", "placed_by": "coordinates", "street": "Oak Street", "Note": "dog"}
    assert written[2].items() >= expected.items()
    assert float(written[2]["metres_from_street"]) == 250


def test_a_house_number_is_not_taken_for_a_numbered_street():
    (meter,) = matched(town("Rua Azul", "Rua 50"), {"street": "RUA SÃO LUÍS, 50", "point": (50, 10)})
    assert (meter.street, meter.house_number, meter.doubt) == ("RUA SÃO LUÍS", "50", None)


@pytest.mark.parametrize(
    ("listed", "beside"),
    [("Rua São Luís", "SAO LUIZ"), ("Rua Doralino Vargas", "DORALINO VARGAS (Travessa)")],
)
def test_a_near_spelling_beside_the_coordinates_wins_over_the_exact_name_far_away(listed, beside):
    (meter,) = matched(town(beside, listed), {"street": listed, "point": (10, 60)})
    assert (meter.placement.segment, meter.doubt) == (1, None)  # not the unnamed link, 10 m away


@pytest.mark.parametrize(
    ("street", "houses", "doubt"),
    [("Rua C", 3, None), ("Rua C", 1, "other_street"), ("Rua Verde", 3, "other_street")],
)
def test_only_a_row_of_houses_with_a_common_street_name_is_trusted_far_from_it(street, houses, doubt):
    rows = [{"street": street, "point": (300 + 20 * at, 10)} for at in range(houses)]
    assert {meter.doubt for meter in matched(town("Rua Azul", street), *rows)} == {doubt}


def test_a_long_way_from_the_street_in_its_address_is_no_doubt():
    rows = [{"street": street, "point": (400, -250)} for street in ("Oak Street", "Mill Lane")]
    assert [meter.doubt for meter in matched(TOWN, *rows)] == [None, "far"]
