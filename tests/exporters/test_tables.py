import codecs
import csv
import datetime
import zipfile
from dataclasses import replace

import pytest
from python_calamine import CalamineWorkbook

from meterroute.exporters import ExportOptions, export
from meterroute.exporters.unmatched import write_unmatched
from meterroute.model import RouteKey, Segment, Streets
from tests.districts import CRS, grid_district
from tests.exporters.plans import planned, planned_benchmark, replanned, walk, with_plan


@pytest.fixture
def rows_of(tmp_path):
    def rows_of(district, name, delimiter=",", **options):
        (path,) = export(district, name, tmp_path / "out.csv", ExportOptions(**options))
        with path.open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file, delimiter=delimiter))

    return rows_of


def sheets_of(district, path):
    export(district, "xlsx", path)
    book = CalamineWorkbook.from_path(path)
    tables = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    return {name: [dict(zip(rows[0], row, strict=True)) for row in rows[1:]] for name, rows in tables.items()}


def test_the_csv_has_a_row_for_each_step(rows_of):
    rows = rows_of(planned(), "csv", start_time=datetime.time(7, 30))
    assert len(rows) == 10
    assert rows[3] == {
        **{"day": "1", "reader": "1", "reader_name": "Ana", "step": "4", "line": "2"},
        **{"street": "Avenue 4", "from_street": "Street 1", "to_street": "Street 2", "action": "walk"},
        **{"length_metres": "100", "minutes": "1.33", "clock": "07:40", "meters": "0"},
        **{"segment": "16", "from": "4", "to": "8"},
    }
    assert (rows[1]["from_street"], rows[1]["to_street"]) == ("Avenue 2", "Avenue 3")


def test_a_step_that_the_directions_fold_into_a_line_keeps_its_own_streets(rows_of):
    points, names = [(0, 0), (100, 0), (100, 5), (200, 5)], ["West Street", "Cross Road", "East Street"]
    ways = [
        Segment(n, n, n + 1, metres, (points[n - 1], points[n]), names[n - 1])
        for n, metres in enumerate([100, 5, 100], 1)
    ]
    district = grid_district(streets=Streets(tuple(ways), CRS), required=frozenset({1, 3}))
    rows = rows_of(with_plan(district, walk(district, [1, 2, 3, 4], deadhead=[2])), "csv")
    assert [row["line"] for row in rows] == ["1", "2", "2"]
    assert [row["street"] for row in rows] == names
    assert [row["from_street"] for row in rows[1:]] == ["West Street", "Cross Road"]


def test_excel_is_told_the_encoding(tmp_path):
    export(planned(street="Rua São João"), "csv", tmp_path / "steps.csv")
    content = (tmp_path / "steps.csv").read_bytes()
    assert content.startswith(codecs.BOM_UTF8) and "São João".encode() in content and b"\r\n" in content


def test_the_csv_follows_the_options(rows_of):
    rows = rows_of(planned(), "csv", ";", routes=[RouteKey(1, 2)], miles=True, decimal_comma=True)
    assert [(row["reader_name"], row["length_feet"]) for row in rows] == [("Bruno", "328,1")] * 3


def test_a_benchmarks_steps_have_costs_and_demands(rows_of):
    rows = rows_of(planned_benchmark(), "csv")
    assert [(row["cost"], row["demand"]) for row in rows] == [("3", "2"), ("4", "7"), ("5", "0")]


def test_billing_gets_each_meter_once_in_reading_order_with_its_own_columns(rows_of):
    rows = rows_of(planned(), "meters")
    assert list(rows[0]) == ["day", "route", "sequence", "meter_id", "segment", "street", "route_2", "note"]
    assert [list(row.values()) for row in rows] == [
        ["1", "1", "1", "0007", "1", "Main", "R7", "dog"],
        ["1", "1", "2", "0013", "4", "Main", "R7", ""],
        ["1", "1", "3", "0042", "4", "Main", "R7", ""],
        ["1", "2", "1", "0099", "7", "Main", "R7", ""],
    ]


def test_columns_with_the_same_or_no_header_all_survive(rows_of):
    district = planned()
    columns = (("note", "a"), ("note", "b"), ("", "c"), ("=A1", "d"))
    district = replace(district, meters=(district.meters[1]._replace(columns=columns),))
    (row,) = rows_of(district, "meters")
    assert list(row.items())[5:] == [("note", "a"), ("note_2", "b"), ("column", "c"), ("'=A1", "d")]


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-1+2", "@SUM(A1)", " =1", "\t1+1"])
def test_a_formula_stays_text_in_a_csv(text, rows_of):
    assert rows_of(planned(note=text), "meters")[0]["note"] == f"'{text}"
    assert rows_of(planned(street=text), "csv")[0]["street"] == f"'{text}"


@pytest.mark.parametrize("text", ["-30.0346", "-51,2", "-", 'gate "B", left\nring twice'])
def test_other_text_is_written_as_typed(text, rows_of):
    assert rows_of(planned(note=text), "meters")[0]["note"] == text


def test_unmatched_meters_are_listed_with_line_and_reason(tmp_path):
    write_unmatched(planned(), tmp_path / "unmatched.csv")
    lines = (tmp_path / "unmatched.csv").read_text("utf-8-sig").splitlines()
    assert lines == ["line,meter_id,reason,street", "6,0500,No such street.,Nowhere"]


def test_the_workbook_accounts_for_every_route_and_meter(tmp_path):
    sheets = sheets_of(planned(), tmp_path / "plan.xlsx")
    assert [(row["total_minutes"], row["length_km"]) for row in sheets["Routes"]] == [(21.33, 0.7), (10, 0.3)]
    assert sheets["Routes"][0]["drop_off"] == "Street 1, at Avenue 1"
    assert (len(sheets["Directions"]), len(sheets["Steps"])) == (5, 10)
    assert [row["meter_id"] for row in sheets["Meters"]] == ["0007", "0013", "0042", "0099"]
    assert [row["meter_id"] for row in sheets["On no route"]] == ["0500"]


@pytest.mark.parametrize("text", ["=1+1", "{=1+1}", "<r>x</r>", "<r>&</r>", "mailto:someone"])
def test_text_stays_text_in_the_workbook(text, tmp_path):
    sheets = sheets_of(planned(names=(text,), note=text), tmp_path / "plan.xlsx")
    assert sheets["Meters"][0]["note"] == sheets["Routes"][0]["reader_name"] == text
    with zipfile.ZipFile(tmp_path / "plan.xlsx") as book:
        assert not any(
            b"<f>" in book.read(part) or b"<hyperlink" in book.read(part) for part in book.namelist()
        )


def test_a_benchmarks_workbook_has_its_costs(tmp_path):
    (route,) = sheets_of(planned_benchmark(), tmp_path / "plan.xlsx")["Routes"]
    assert (route["cost"], route["deadhead"], route["demand"]) == (12, 5, 9)


def test_the_workbook_lists_what_a_replan_changed(tmp_path):
    changes = sheets_of(replanned(), tmp_path / "plan.xlsx")["Changes"]
    assert [(each["from_route"], each["to_route"], each["segments"]) for each in changes] == [
        ("Ana", "Bruno", "4 5"),
        ("", "Bruno", "14"),
        ("Bruno", "", "7"),
    ]
