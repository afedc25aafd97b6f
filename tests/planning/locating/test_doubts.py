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
