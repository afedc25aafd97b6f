"""A solved district that the release of format version 1 saved, and the reading order that it exported."""

from pathlib import Path

import pypdf
import pytest

import meterroute as mr

SAVED = Path(__file__).with_name("version-1-solved.mroute")


@pytest.fixture
def district():
    return mr.load(SAVED)


def test_it_keeps_its_plan_and_its_reading_order_through_a_save(district, tmp_path):
    mr.save(district, tmp_path / "again.mroute")
    again = mr.load(tmp_path / "again.mroute")
    assert again == district and again.plan_is_current and again.plan.cost == 640
    mr.export(again, "meters", tmp_path / "order.csv")
    orders = (path.read_text("utf-8-sig") for path in (tmp_path / "order.csv", SAVED.with_suffix(".csv")))
    assert next(orders) == next(orders)


def test_its_sheets_print_the_notes_but_not_the_names_and_debts(district, tmp_path):
    mr.export(district, "pdf", tmp_path / "sheets.pdf", meter_list=True)
    text = " ".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "sheets.pdf").pages)
    assert "dog" in text and "Customer" not in text and "Debt" not in text


def test_a_re_plan_cuts_its_streets_and_moves_none(district):
    solved = mr.solve(district, replan=True, iterations=2)
    assert solved.streets.wholes and solved.plan.cost < 640
    assert (solved.route_of, solved.pins, solved.locked) == (
        district.route_of,
        district.pins,
        district.locked,
    )
