import re
from dataclasses import replace
from itertools import combinations

import pytest
from pypdf import PdfReader

from meterroute.drawing.district import draw_on
from meterroute.errors import InputError
from meterroute.exporters import ExportOptions, count_pages, export
from meterroute.exporters.pdf import page_map
from tests.districts import grid_district
from tests.exporters.plans import meter, planned, walk, with_plan

LAYOUTS = ("compact", "standard", "detailed")


class Sheets:
    """One route's pages as text, the maps that were drawn, and what was said."""

    def __init__(self, folder, monkeypatch):
        self._folder, self.maps, self.said = folder, [], []
        monkeypatch.setattr(
            page_map, "draw_on", lambda *given: self.maps.append(draw_on(*given)) or self.maps[-1]
        )

    def of(self, district, **options):
        options = ExportOptions(one_file_each=True, **options)
        (path,) = export(district, "pdf", self._folder, options, notify=self.said.append)
        return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


@pytest.fixture
def sheets(tmp_path, monkeypatch):
    return Sheets(tmp_path, monkeypatch)


def stairs(columns, rows=2):
    """Up and down along strips two junctions tall. Nearly every block is a turn, and so a direction."""
    district, junctions = grid_district(columns, rows), []
    for strip in range(rows // 2):
        xs = range(columns)[:: -1 if strip % 2 else 1]
        junctions += [
            1 + x + columns * (2 * strip + y) for at, x in enumerate(xs) for y in (at % 2, 1 - at % 2)
        ]
    return with_plan(district, walk(district, junctions))


def numbers_in(page):
    return [int(number) for number in re.findall(r"(\d+) (?:Head|Turn) ", page)]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_direction_is_printed_once_and_in_order(sheets, layout):
    pages = sheets.of(stairs(21), layout=layout)
    assert [number for page in pages for number in numbers_in(page)] == list(range(1, 42))


@pytest.mark.parametrize("layout", ["standard", "detailed"])
def test_a_parts_map_numbers_the_steps_on_its_page_at_a_larger_scale(sheets, layout):
    _, *parts = sheets.of(stairs(41), layout=layout)
    whole, *details = sheets.maps
    assert len(parts) == len(details) > 1
    for page, drawn in zip(parts, details, strict=True):
        assert [int(text) for text, _ in drawn.badges] == numbers_in(page)
        assert drawn.metres_per_point < whole.metres_per_point
        for (_, a), (_, b) in combinations(drawn.badges, 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]


def test_a_standard_route_of_120_directions_takes_four_pages_at_most(sheets):
    pages = sheets.of(stairs(15, 8))
    assert len(pages) <= 4 and numbers_in(pages[-1])[-1] > 110
    assert all(each.metres_per_point <= sheets.maps[0].metres_per_point + 1e-9 for each in sheets.maps)


def test_the_route_fills_its_frame(sheets):
    sheets.of(stairs(21))
    west, _, east, _ = sheets.maps[0].bounds
    assert 0.88 < 2000 / (east - west) < 1


def test_a_long_walk_does_not_shrink_the_village_at_its_end(sheets):
    district = grid_district(42, 2)
    route = walk(district, [*range(1, 42), 83, 84, 42, 41, 40, 82, 83], deadhead=range(1, 41))
    sheets.of(with_plan(district, route))
    assert sheets.maps[-1].metres_per_point < 1 < 5 < sheets.maps[0].metres_per_point


@pytest.mark.parametrize(("columns", "rows", "tiny"), [(2, 2, False), (15, 8, False), (19, 18, True)])
def test_compact_is_two_pages_however_long_the_route(sheets, columns, rows, tiny):
    district = stairs(columns, rows)
    front, back = sheets.of(district, layout="compact")
    assert len(sheets.maps) == 1 and "Wait for the pick-up" in back and "Drop-off" in front
    numbers = numbers_in(front) + numbers_in(back)
    assert numbers == sorted(numbers) and numbers[0] == 1
    assert any("type is tiny" in text for text in sheets.said) == tiny


def test_compact_routes_each_begin_on_a_front():
    assert count_pages(planned(), ExportOptions(layout="compact")) == 4
    assert count_pages(planned(), ExportOptions(layout="compact", meter_list=True)) == 8


def test_meters_show_on_a_map_of_any_scale(sheets):
    (page, *_) = sheets.of(replace(stairs(61), meters=(meter("a", 1, 0.5), meter("b", 2, 0.5))))
    assert sheets.maps[0].metres_per_point > 10 and "Meter " in page


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_pages_are_counted_before_any_is_drawn(layout, tmp_path):
    events, options = [], ExportOptions(layout=layout, meter_list=True)
    (path,) = export(
        planned(), "pdf", tmp_path / "s.pdf", options, lambda text, _: events.append(text), events.append
    )
    pages = len(PdfReader(path).pages)
    assert events.index(f"{pages} pages for 2 routes.") == events.index(f"Drawing page 1 of {pages}") - 1
    assert count_pages(planned(), options) == pages


def test_an_unknown_layout_is_refused():
    with pytest.raises(InputError, match="Choose compact, standard or detailed"):
        ExportOptions(layout="tiny")
