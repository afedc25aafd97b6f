import pytest

from meterroute.importers.meters.rows import guess_columns, read_meters, read_table
from tests.districts import grid_district


def table_of(tmp_path, *lines):
    (tmp_path / "list.csv").write_text("\n".join(lines), "utf-8")
    return read_table(tmp_path / "list.csv")


@pytest.mark.parametrize(
    ("upper", "lower", "headers"),
    [
        ("Meter;Address;;Time", ";Street;No.;", ("Meter", "Street", "No.", "Time")),
        ("Meter;Place;;Dog", ";Street;No.;", ("Meter", "Street", "No.", "Dog")),
        ("Meter;North;;", "Id;Street;No.;Time", ("Id", "Street", "No.", "Time")),
    ],
)
def test_a_header_may_take_two_rows(tmp_path, upper, lower, headers):
    table = table_of(tmp_path, "Report", upper, lower, "7;Oak Ave;12;30", "8;Oak Ave;14;45")
    assert (table.headers, table.lines) == (headers, (4, 5))


def test_a_house_letter_in_its_own_column_joins_its_number(tmp_path):
    table = table_of(tmp_path, "Zähler;Straße;Hausnr.;Zusatz", "1;Weg;12;a", "2;Weg;12;", "3;Weg;4;hinten")
    meters = read_meters(table, guess_columns(table), grid_district())
    assert [meter.house_number for meter in meters] == ["12a", "12", "4"]
