import io
from contextlib import suppress
from dataclasses import replace

import pytest
import xlsxwriter
from hypothesis import given, settings

from meterroute.errors import InputError
from meterroute.importers.meters.rows import guess_columns, read_meters, read_table
from meterroute.planning.edits.meter_marks import load_meters
from tests.districts import grid_district
from tests.mutations import mutations_of

GRID = grid_district()
# At 50° north, 0.001° is 111.2 m to the north and 71.7 m to the east of the grid's corner, 50° N 11° E.
POINT = pytest.approx((71.7, 111.2), abs=0.1)
LIST = 'meter,street,no,lat,lon,seconds,dog\n007,Street 2,4,50.001,11.001,45,"big, loud"\n'
LIST += "008,Avenue 1,6,,,1:10,\n"


def read(folder, text, **options):
    path = folder / "list.csv"
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    table = read_table(path)
    return read_meters(table, guess_columns(table), GRID, **options)


def test_a_row_keeps_its_id_and_every_other_cell(tmp_path):
    first, second = read(tmp_path, LIST)
    assert first[:5] == ("007", 2, 45, "Street 2", "4")
    assert first.point == POINT
    assert dict(first.columns) == {
        "street": "Street 2",
        "no": "4",
        "lat": "50.001",
        "lon": "11.001",
        "seconds": "45",
        "dog": "big, loud",
    }
    assert (first.notes, second.notes, second.point, second.read_seconds) == ("dog: big, loud", "", None, 70)


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("id,lat,lon,seconds\n1,11.001,50.001,9", "other way round"),
        ("id;lat;lon;seconds\n1;50.001.000;11.001.000;9", "decimal point"),
        ('id,coordinates\n1,"50.001, 11.001"', "takes 30 seconds"),
        ("lat,lon,seconds\n50.001,11.001,9", "named by its line"),
        ("id;lat;lon;time\n1;50°00'03.6\"N;11°00'03.6\"E;2", "read as minutes"),
    ],
)
def test_what_is_put_right_or_assumed_is_told(tmp_path, text, notice):
    notices = []
    (meter,) = read(tmp_path, text, notify=notices.append)
    assert meter.point == POINT
    assert [notice in each for each in notices] == [True]


def test_a_column_of_notes_needs_no_label(tmp_path):
    assert read(tmp_path, "id,street,Observações,key\n1,A,dog,K7")[0].notes == "dog; key: K7"


def test_single_swapped_rows_are_put_right(tmp_path):
    meters = read(tmp_path, "id,lat,lon\n1,50.001,11.001\n2,11.001,50.001\n3,50.001,11.001")
    assert [meter.point for meter in meters] == [POINT] * 3


def test_projected_coordinates_need_their_system(tmp_path):
    text = "id;x;y\n1;643.329,12;5.540.547,37"  # 50° N 11° E in UTM zone 32
    with pytest.raises(InputError, match="UTM zone 32"):
        read(tmp_path, text)
    assert read(tmp_path, text, crs="25832")[0].point == pytest.approx((0, 0), abs=1)
    with pytest.raises(InputError, match="In EPSG:25833, no meter"):
        read(tmp_path, text, crs="EPSG:25833")
    with pytest.raises(InputError, match="“UTM” is not known"):
        read(tmp_path, text, crs="UTM")


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("1,A,50,11,30", ""),
        (",A,50,11,30", "no meter id"),
        ("1.23457E+11,A,50,11,30", "rounded the id"),
        ("2,A,50,11,-30", "“-30” is not a time"),
        ("2,A,50,11,soon", "“soon” is not a time"),
        ("2,,0,0,30", "not a position"),
        ("2,,95,200,30", "not a position"),
        ("2,,,,30", "neither coordinates nor a street"),
        ("2,Rua A, 12,,,30", "more cells than the header"),
        ("2,A,50,001,11,001,30", "more cells than the header"),
        ("2,A,50,11,30,dog", ""),
        ("2,A,n/a,11,", ""),
    ],
)
def test_a_bad_row_is_kept_with_its_reason(tmp_path, row, reason):
    good, other = read(tmp_path, f"id,street,lat,lon,seconds\n1,A,50,11,30\n{row}", default_seconds=25)
    assert (good.reason, other.line, bool(other.reason)) == ("", 3, bool(reason))
    assert reason in other.reason
    assert other.read_seconds in (25, 30)


def test_the_planner_can_correct_the_guess(tmp_path):
    read(tmp_path, "id,street,seconds,other\n1,A,30,2")
    table = read_table(tmp_path / "list.csv")
    columns = replace(guess_columns(table), read_time=table.column("other"), time_unit="minutes")
    assert read_meters(table, columns, GRID)[0].read_seconds == 120


def test_a_list_without_places_names_its_columns(tmp_path):
    with pytest.raises(InputError, match=r"No address or coordinates.*meter, reading"):
        read(tmp_path, "meter,reading\n1,500")


def workbook():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["id", "lat", "lon"])
        sheet.write_row(1, 0, [7, 50.001, 11.001], book.add_format({"num_format": "000"}))
    return file.getvalue()


@settings(max_examples=300)
@given(
    data=mutations_of(
        LIST.encode(), LIST.encode("utf-16"), b"id;address;gps\n1;4 Street 2;50 11\n2;x;", workbook()
    )
)
def test_a_mutated_list_gives_meters_or_our_own_error(tmp_path, data):
    with suppress(InputError):
        district = load_meters(GRID, read(tmp_path, data))
        assert all(bool(meter.placement) != bool(meter.reason) for meter in district.meters)
