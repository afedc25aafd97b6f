from pypdf import PdfReader

import meterroute
from meterroute.model import RoadClass
from tests.districts import grid_district
from tests.exporters.plans import walk, with_plan, with_segments


def test_a_van_stop_away_from_the_route_is_in_the_legend_and_not_on_the_clock(tmp_path):
    paths = {key: {"road_class": RoadClass.FOOTWAY, "drivable": False} for key in (1, 10)}
    district = with_segments(grid_district(), paths)
    (path,) = meterroute.export(with_plan(district, walk(district, [1, 2, 3])), "pdf", tmp_path / "a.pdf")
    text = " ".join(page.extract_text() for page in PdfReader(path).pages)
    assert "Drop-off. The route starts at 08:00" in text and "Van stop" in text
    assert "Pick-up at about" in text
