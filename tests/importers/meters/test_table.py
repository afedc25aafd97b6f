import datetime
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from meterroute.errors import InputError
from meterroute.importers.meters import table as table_module
from meterroute.importers.meters.files.reader import read_table

HEADERS = ("meter", "street", "seconds")
ROWS = (("007", "Mühlweg", "30"), ("008", "Rua A", "45"))


def read(folder, text, **options):
    path = folder / "list.csv"
    path.write_bytes(text.encode())
    return read_table(path, **options)


@pytest.mark.parametrize(
    "text",
    [
        "meter,street,seconds\n007,Mühlweg,30\n008,Rua A,45",
        "meter;street;seconds;;\r\n007;Mühlweg;30;;\r\n;;;;\r\n008;Rua A;45;;\r\n",
        "\tmeter\tstreet\tseconds\n\t007\tMühlweg\t30\n\t008\tRua A\t45",
        "| meter | street | seconds |\n|---|---|---|\n| 007 | Mühlweg | 30 |\n| 008 | Rua A | 45 |",
        "meter   street    seconds\n007     Mühlweg   30\n008     Rua A     45",
        'meter street seconds\n007 Mühlweg 30\n008 "Rua A" 45',
        "sep=~\nmeter~street~seconds\n007~Mühlweg~30\n008~Rua A~45",
        '"meter" , "street" , "seconds"\n"007" , "Mühlweg" , "30"\n"008" , "Rua A" , "45"',
        "'meter','street','seconds'\n'007','Mühlweg','30'\n'008','Rua A','45'",
        '"meter,street,seconds"\n"007,Mühlweg,30"\n"008,""Rua A"",45"',
        "Meters, north, May\nStreet:;all\n\nmeter;street;seconds\n007;Mühlweg;30\n008;Rua A;45\nTotal;;75",
        "meter,street,seconds\n007,Mühlweg,30\nmeter,street,seconds\n008,Rua A,45\n,,75",
        "<html><table><tr><th>meter<th>street<th>seconds<tr><td>007<td>M&uuml;hlweg<td>30"
        "<tr><td>008</td><td><b>Rua A</b></td><td>45</td></tr></table>",
    ],
)
def test_any_layout_gives_the_same_table(tmp_path, text):
    table = read(tmp_path, text)
    assert (table.headers, table.rows) == (HEADERS, ROWS)


def test_lines_are_those_of_the_file_and_totals_are_told(tmp_path):
    table = read(tmp_path, 'Title\n\nmeter,street,note\n1,A,"two\nlines"\n\n2,B,\nSumme: 2,,')
    assert (table.lines, table.rows[0][2]) == ((4, 7), "two\nlines")
    assert table.notices == ("Totals were left out. Lines: 8.",)


def test_a_meter_is_not_taken_for_a_total(tmp_path):
    table = read(tmp_path, "street,no,meter\nSoma Street,4,1\nTotal Road,5,2\nSum Lane,,3")
    assert len(table.rows) == 3


def test_a_stray_quote_swallows_no_row(tmp_path):
    table = read(tmp_path, 'meter,street,note\n1,A,"dog\n2,B,\n3,C,pipe 5"\n4,"D, E","gate "B" left"')
    assert table.cells(0) == ["1", "2", "3", "4"]
    assert table.rows[3] == ("4", "D, E", 'gate "B" left')


def test_a_single_column_of_addresses_keeps_its_commas(tmp_path):
    assert read(tmp_path, "Endereço\nRua A, 2\nRua B, 4").rows == (("Rua A, 2",), ("Rua B, 4",))


def test_decimal_commas_are_not_taken_for_the_separator(tmp_path):
    assert read(tmp_path, "1;50,1;11,2\n2;50,3;11,4").rows == (("1", "50,1", "11,2"), ("2", "50,3", "11,4"))


def test_the_planner_can_give_the_separator_and_the_header_line(tmp_path):
    table = read(tmp_path, "a~b\nc~c\n1~2", separator="~", header_line=2)
    assert (table.headers, table.rows) == (("c", "c (2)"), (("1", "2"),))
    assert (table.column("C"), table.column("2")) == (0, 1)
    with pytest.raises(InputError, match="no column “d”"):
        table.column("d")


def test_a_workbook_gives_what_its_cells_show(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        book.add_worksheet("Read me").write(0, 0, "Exported in May")
        sheet = book.add_worksheet("North & east")
        sheet.write_row("B3", ["Meter", "Lat", "Time"])
        sheet.write("B4", 37, book.add_format({"num_format": "00000"}))
        sheet.write("C4", 50.005582)
        sheet.write_datetime("D4", datetime.time(0, 1, 30), book.add_format({"num_format": "mm:ss"}))
        sheet.write("B5", 123456789012345)
    table = read_table(tmp_path / "list.xlsx")
    assert table.rows == (("00037", "50.005582", "00:01:30"), ("123456789012345", "", ""))
    assert (table.lines, table.sheet, table.sheets) == ((4, 5), "North & east", ("Read me", "North & east"))


def test_a_second_list_in_a_workbook_is_told_and_can_be_chosen(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        for name, row in zip(("North", "South"), ROWS, strict=True):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, HEADERS)
            sheet.write_row(1, 0, row)
    assert "South" in read_table(tmp_path / "list.xlsx").notices[0]
    assert read_table(tmp_path / "list.xlsx", sheet="south").rows == ROWS[1:]
    with pytest.raises(InputError, match="North, South"):
        read_table(tmp_path / "list.xlsx", sheet="West")


def test_an_old_excel_workbook_is_read():
    # Its second id is the number 8, shown in the format 000.
    table = read_table(Path(__file__).with_name("two-meters.xls"))
    assert (table.headers, table.rows) == (HEADERS, ROWS)


def write_ods(path, rows_xml):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        table = f'<table:table table:name="List">{rows_xml}</table:table>'
        archive.writestr("content.xml", f"<office:document-content>{table}</office:document-content>")
    return path


def test_an_open_document_workbook_is_read(tmp_path):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = (
        f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in (HEADERS, *ROWS)
    )
    assert read_table(write_ods(tmp_path / "list.ods", "".join(rows))).rows == ROWS


def test_an_open_document_workbook_keeps_leading_zeros(tmp_path):
    cell = (
        '<table:table-cell office:value-type="float" office:value="7"><text:p>007</text:p></table:table-cell>'
    )
    gap = '<table:table-cell table:number-columns-repeated="2"/>'
    assert read_table(
        write_ods(tmp_path / "list.ods", f"<table:table-row>{gap}{cell}</table:table-row>")
    ).rows == (("007",),)


def test_a_cell_that_is_repeated_past_the_limit_is_refused(tmp_path):
    cell = '<table:table-cell table:number-columns-repeated="90" office:value-type="float" office:value="1"/>'
    rows = f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>'
    with pytest.raises(InputError, match="over the limit"):
        read_table(write_ods(tmp_path / "list.ods", rows))


def test_a_sheet_with_a_cell_in_its_far_corner_is_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADERS)
        sheet.write("XFD1048576", "x")
    with pytest.raises(InputError, match="over the limit"):
        read_table(tmp_path / "list.xlsx")


def test_too_many_rows_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(table_module, "MAX_METERS", 20)
    with pytest.raises(InputError, match="limit of 20 rows"):
        read(tmp_path, "meter,street\n" + "1,A\n" * 21)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("\n\n", "no rows"),
        ("meter,street\n", "no rows"),
        ("%PDF-1.4", "not a table"),
        ("PK\3\4", "damaged"),
    ],
)
def test_what_holds_no_list_is_named(tmp_path, text, cause):
    with pytest.raises(InputError, match=rf"list\.csv .*{cause}"):
        read(tmp_path, text)


def test_a_table_is_found_in_a_zip_archive_unless_there_are_two(tmp_path):
    with zipfile.ZipFile(tmp_path / "list.zip", "w") as archive:
        archive.writestr("Town/READ ME.txt", "About")
        archive.writestr("Town/LIST.CSV", "\n".join(map(";".join, (HEADERS, *ROWS))))
        archive.writestr("__MACOSX/Town/._LIST.CSV", "x")
    assert read_table(tmp_path / "list.zip").rows == ROWS
    with zipfile.ZipFile(tmp_path / "list.zip", "a") as archive:
        archive.writestr("other.csv", "x")
    with pytest.raises(InputError, match=r"several tables: LIST\.CSV, other\.csv"):
        read_table(tmp_path / "list.zip")
