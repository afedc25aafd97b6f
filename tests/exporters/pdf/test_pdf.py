import datetime
import re
from dataclasses import replace

import pytest
from pypdf import PdfReader

from meterroute.exporters import ExportOptions, export
from meterroute.model import Crew, RouteKey, Travel
from meterroute.model.calendar import Calendar
from tests.exporters.plans import meter, planned, planned_benchmark, with_plan

CREDIT = "© OpenStreetMap contributors"


def texts(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


@pytest.fixture
def pages_of(tmp_path):
    return lambda district, **options: texts(
        export(district, "pdf", tmp_path / "s.pdf", ExportOptions(**options))[0]
    )


def test_an_overview_comes_first_and_then_each_route(pages_of):
    options = {"start_time": datetime.time(7, 30), "period": "May 2027", "layout": "detailed"}
    overview, ana, bruno = pages = pages_of(planned(), **options)
    assert "Ana 3 21 min 700 m 12 min 9 min 2" in overview
    assert "Bruno 1 10 min 300 m 6 min 4 min 3" in overview
    assert "On no route: " in overview
    assert "Drop-off at 07:30 Street 1, at Avenue 1 50.00000, 11.00000" in ana
    assert "Pick-up at about 07:51 Street 2, at Avenue 1" in ana
    assert "2 Turn left into Avenue 4; walk as far as Street 2 Street 1 → Street 2 100 m 1.3 07:40" in ana
    assert "Main 12, 0007: dog" in ana and "dog" not in bruno
    assert all(CREDIT in page and "May 2027" in page for page in pages)


def test_names_print_as_typed_in_an_embedded_font(pages_of, tmp_path):
    district = planned(
        names=("Мария $x$", "Joa\u0303o"), note="<b>dog</b> & (cat) \\", street="Łódź $a^$ <i>"
    )
    _, first, second = pages_of(district)
    assert "Мария $x$" in first and "João" in second
    assert "Head east on Łódź $a^$ <i>;" in first and "<b>dog</b> & (cat) \\" in first
    fonts = PdfReader(tmp_path / "s.pdf").pages[1]["/Resources"]["/Font"].values()
    assert all("/FontFile2" in font.get_object()["/FontDescriptor"] for font in fonts)


def test_east_asian_names_print_beside_latin_ones(pages_of):
    _, first, second = pages_of(planned(names=("王芳", "김민수"), note="犬にちゅうい", street="中山北路 A"))
    assert "王芳" in first and "中山北路 A" in first and "犬にちゅうい" in first
    assert "김민수" in second


@pytest.mark.parametrize(("paper", "size"), [("a4", (595.3, 841.9)), ("letter", (612, 792))])
def test_a_chosen_route_gets_its_own_file_on_the_chosen_paper(paper, size, tmp_path):
    options = ExportOptions(routes=[RouteKey(1, 2)], paper=paper, one_file_each=True, miles=True)
    (path,) = export(planned(), "pdf", tmp_path, options)
    (page,) = PdfReader(path).pages
    assert (page.mediabox.width, page.mediabox.height) == pytest.approx(size, abs=0.1)
    assert path.name == "02 Bruno.pdf" and "656 ft" in texts(path)[0] and "Ana" not in texts(path)[0]


def test_each_sheet_says_when_it_was_made(pages_of):
    before = datetime.date.today()
    days = {re.search(r"(\d{4}-\d\d-\d\d) \d\d:\d\d · Page", page)[1] for page in pages_of(planned())}
    assert days in ({str(before)}, {str(datetime.date.today())})


def test_the_meter_list_is_in_walking_order(pages_of):
    pages = pages_of(planned(), meter_list=True, routes=[RouteKey(1, 1)])
    assert "Meters in walking order" in pages[-1] and "Reading" in pages[-1]
    assert re.findall(r"\b00\d\d\b", pages[-1]) == ["0007", "0013", "0042"]


def test_many_and_long_notes_run_on_to_further_pages_inside_the_margins(pages_of, tmp_path):
    meters = [meter(f"M{number:03}", 1, number / 100, note="dog " * 30) for number in range(60)]
    district = replace(planned(names=("x" * 300,)), meters=(*meters, meter("M999", 1, 1, note="y" * 5000)))
    pages = pages_of(district, routes=[RouteKey(1, 1)])
    assert re.findall(r"M\d{3}", " ".join(pages)) == [each.id for each in district.meters]
    heights = []
    for page in PdfReader(tmp_path / "s.pdf").pages:
        page.extract_text(visitor_text=lambda text, _, place, *__: "dog" in text and heights.append(place[5]))
    assert min(heights) > 40


def test_an_out_of_date_plan_says_so_on_every_page(pages_of):
    pages = pages_of(replace(planned(), read_minutes_per_km=30), allow_out_of_date=True, meter_list=True)
    assert len(pages) == 5 and all("Out of date" in page for page in pages)


def test_a_route_over_its_shift_is_flagged(pages_of):
    district = planned()
    district = with_plan(replace(district, crew=Crew(readers=2, shift_minutes=15)), *district.plan.routes)
    overview, first, second = pages_of(district, monochrome=True)
    assert "⚠ 21 min" in overview
    assert "longer than the shift of 15 min" in first and "longer" not in second


def test_the_break_is_a_line_of_the_directions_and_delays_the_clock(pages_of):
    # Street 1 takes 10 minutes and the walk north 80 s. The break falls at the end of either.
    district = planned()
    crew = Crew(2, shift_minutes=60, break_minutes=30)
    _, first, _ = pages_of(with_plan(replace(district, crew=crew), *district.plan.routes))
    (begins,) = re.findall(r"Break of 30 min (\d\d:\d\d)", first)
    assert begins in ("08:10", "08:11") and f"Break at {begins}" in first
    assert "08:41 300 m" in first and "Pick-up at about 08:51" in first and "pick-up 08:51" in first


def test_a_sheet_has_its_routes_code_cycle_and_date(pages_of):
    district = planned()
    meters = [
        each._replace(cycle="07", route="0702" if each.id == "0099" else "0701") for each in district.meters
    ]
    district = replace(district, meters=tuple(meters), calendar=Calendar(datetime.date(2027, 1, 2)))
    overview, first, second = pages_of(district)
    assert "0701 · Ana" in first and "0702 · Bruno" in second
    assert "Mon 4 Jan 2027 · cycle 07" in first and "Mon 4 Jan" in overview


def test_a_drivers_sheet_never_says_walk(pages_of):
    district = replace(planned(), crew=Crew(2, travel=Travel.VEHICLE))
    text = " ".join(pages_of(with_plan(district, *district.plan.routes), meter_list=True))
    assert "Driving" in text and "Drive without reading" in text and "drive as far as" in text
    assert not re.search("walk|drop-off|pick-up", text, re.IGNORECASE)


def test_a_benchmark_is_printed_with_costs_and_no_clock(pages_of):
    overview, route = pages_of(planned_benchmark())
    assert "Cost 12 Deadhead 5 Demand 9 / 10 Lower bound 7" in overview
    assert "Walk segment 3 from junction 3 to junction 1 5 12" in route and "08:00" not in route
