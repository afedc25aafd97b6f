import csv
from pathlib import Path

import pypdf
import pytest


@pytest.fixture
def solved(cli, grid):
    cli("solve grid.mroute --readers 2 --days 2 --iterations 3")
    return grid


def rows_of(name):
    with Path(name).open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_the_suffix_tells_the_format_and_routes_can_be_chosen(cli, solved):
    assert cli("export grid.mroute -o a.csv --routes 2,2:1 --json").json["files"] == ["a.csv"]
    assert {(row["day"], row["reader"]) for row in rows_of("a.csv")} == {("1", "2"), ("2", "1")}
    cli("export grid.mroute -o b.csv --day 2")
    assert {row["day"] for row in rows_of("b.csv")} == {"2"}


def test_the_options_reach_the_sheets(cli, solved):
    cli("edit grid.mroute --reader-names Ana,Bo")
    flags = "--format pdf --one-file-each --paper letter --start-time 6:45 --routes 1:2"
    (name,) = cli(f"export grid.mroute -o sheets {flags} --json").json["files"]
    pages = pypdf.PdfReader(name).pages
    assert sorted(map(float, pages[0].mediabox[2:])) == [612, 792]
    text = " ".join(page.extract_text() for page in pages)
    assert "Bo" in text
    assert "06:45" in text


def test_an_out_of_date_plan_is_exported_only_when_asked(cli, solved):
    cli("edit grid.mroute --segments 1 --read-minutes 5")
    assert "out of date" in cli("export grid.mroute -o a.csv", status=2).err
    assert not Path("a.csv").exists()
    cli("export grid.mroute -o a.csv --allow-out-of-date")
    assert rows_of("a.csv")


@pytest.mark.parametrize("flags", ["", "--one-file-each"])
def test_an_export_never_replaces_its_district(cli, solved, flags):
    before = solved.read_bytes()
    cli(f"export grid.mroute --format csv -o grid.mroute {flags}", status=2)
    assert solved.read_bytes() == before


def test_the_pages_are_told_before_they_are_drawn(cli, solved):
    said = cli("export grid.mroute -o a.pdf --layout compact --day 1").err
    assert said.index("4 pages for 2 routes.") < said.index("Drawing page 1")
    assert len(pypdf.PdfReader("a.pdf").pages) == 4


def test_only_the_sheets_that_are_due_are_exported(cli, solved):
    def due(flags=""):
        files = cli(f"export grid.mroute -o sheets --format pdf --one-file-each --due {flags} --json").json[
            "files"
        ]
        return [Path(name).name[:4] for name in files]

    assert due("--day 1 --note-printed") == ["1-01", "1-02"]
    assert due("--note-printed") == ["2-01", "2-02"]
    assert due() == []
    cli("edit grid.mroute --reader-names Ana")
    assert due("--day 2") == ["2-01"]


def test_dates_are_set_listed_exported_and_taken_away(cli, solved):
    flags = "--first-date 2027-04-17 --weekdays sun-wed --holidays BR --days-off 2027-04-19,2027-04-20"
    summary = cli(f"dates grid.mroute {flags} --json").json
    assert summary == {
        "dates": ["2027-04-18", "2027-04-25"],
        "skipped": ["2027-04-19", "2027-04-20", "2027-04-21"],
    }
    cli("export grid.mroute -o a.csv")
    assert {(row["day"], row["date"]) for row in rows_of("a.csv")} == {
        ("1", "2027-04-18"),
        ("2", "2027-04-25"),
    }
    assert "2027-01-04" in cli("dates grid.mroute --first-date 4/1/27", status=2).err
    assert "no dates" in cli("dates grid.mroute --first-date none").out
