"""The plan reads Street 1 from the east, so meters C, B and A follow in that order. X is off the map."""

import codecs
from dataclasses import replace

import openpyxl
import pytest
import xlsxwriter

import meterroute
from meterroute.exporters import billing
from meterroute.exporters.billing.sequences import Numbering, numbering_of
from meterroute.model import Meter, Plan, Route, Step
from meterroute.model.meter_list import MeterList
from tests.districts import grid_district

LONGITUDES = {"A": "11.0003", "B": "11.0007", "C": "11.0011", "X": "11.02"}


def planned(path):
    district = meterroute.load_meters(grid_district(), path, whole_segments=True)
    route = Route(1, 1, (Step(1, False, True),))
    return replace(district, plan=Plan((route,), 80, 0, 80, basis=district.fingerprint))


def filled(text):
    for name, longitude in LONGITUDES.items():
        text = text.replace(f"<{name}>", longitude)
    return text


def written(district, folder, **options):
    path = folder / f"billing{billing.suffix(district)}"
    meterroute.export(district, "billing", path, **options)
    return path


def rewritten(folder, data, **options):
    (folder / "list.txt").write_bytes(data)
    return written(planned(folder / "list.txt"), folder, **options).read_bytes()


REPORT = (
    "Relatório de leitura;;\r\n\r\n"
    "Medidor;Obs;Lote;Rota;Sequência;Lat;Lon;\r\n"
    'A;"cão; \r\n""bravo""";02;"R07";="{}";50,0;<A>;\r\n'
    'X;  não  ;02;"R09";="0005";50,0;<X>;\n'
    'B;;02;"R07";="0010";50,0;<B>;\r\n'
    "C;;{};{};{};50,0;<C>;\r\n"
    "Total: 4\x1a"
)


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "cp1252"),
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (b"", "utf-16-le"),
    ],
)
def test_only_the_codes_change_and_a_new_meter_gets_the_look_of_its_columns(tmp_path, mark, encoding):
    before, after = REPORT.format("0005", "", "", ""), REPORT.format("0015", "02", '"R07"', '="0005"')
    assert rewritten(tmp_path, mark + filled(before).encode(encoding)) == mark + filled(after).encode(
        encoding
    )


def test_only_the_rows_that_changed_follow_the_title_and_the_header(tmp_path):
    data = filled("Title\nid,route,seq,lat,lon\nA,7,1,50,<A>\nB,7,2,50,<B>\nX,7,4,50,<X>\nC,7,3,50,<C>")
    expected = filled("Title\nid,route,seq,lat,lon\nA,7,3,50,<A>\nC,7,1,50,<C>")
    assert rewritten(tmp_path, data.encode(), changed_only=True).decode() == expected


def test_a_route_whose_order_holds_keeps_its_gaps(tmp_path):
    data = filled("id,route,seq,lat,lon\nA,7,95,50,<A>\nB,7,21,50,<B>\nC,7,20,50,<C>\n").encode()
    assert rewritten(tmp_path, data) == data


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (
            "id,lat,lon,obs\nA,50,<A>\nX,50,<X>,\nid,lat,lon,obs\nB,50,<B>,dog\n",
            "id,lat,lon,obs,Cycle,Route,Sequence\nA,50,<A>,,1,1,20\nX,50,<X>,,,,\n"
            "id,lat,lon,obs,Cycle,Route,Sequence\nB,50,<B>,dog,1,1,10\n",
        ),
        (
            'sep=|\n"id"|"route"|"lat"|"lon"\n"A"|"R1"|"50"|"<A>"\n"B"|"R1"|"50"|"<B>"\n',
            'sep=|\n"id"|"route"|"lat"|"lon"|"Sequence"\n"A"|"R1"|"50"|"<A>"|"20"\n"B"|"R1"|"50"|"<B>"|"10"\n',
        ),
        (
            "id  seq  lat lon\n--- ---- --- -------\nA      5 50  <A>\nB     10 50  <B>\n",
            "id  seq  lat lon     Cycle        Route\n--- ---- --- ------- ------------ ------------\n"
            "A     10 50  <A> 1            1\nB      5 50  <B> 1            1\n",
        ),
        (
            '"id,route,seq,lat,lon"\n"A,""R1"",1,50,<A>"\n"B,""R1"",2,50,<B>"\n',
            '"id,route,seq,lat,lon"\n"A,""R1"",2,50,<A>"\n"B,""R1"",1,50,<B>"\n',
        ),
    ],
)
def test_each_layout_is_kept_and_gains_the_columns_that_it_lacks(tmp_path, before, after):
    assert rewritten(tmp_path, filled(before).encode()).decode() == filled(after)
    again = meterroute.load_meters(grid_district(), tmp_path / "billing.txt")
    order = {meter.id: int(meter.sequence) for meter in again.meters if meter.placement}
    assert order["B"] < order["A"]


@pytest.mark.parametrize(
    ("sequences", "count", "expected"),
    [
        (["0010", "0020", "0025", "0040", "0050", "0050"], 2, ["0010", "0020"]),
        (["S1", "S2", "S3"], 2, ["S1", "S2"]),
        (["300", "400", "500"], 2, ["100", "200"]),
        (["010", "020"], 100, ["005", "010"]),
        (["", "?"], 2, ["10", "20"]),
    ],
)
def test_the_sequence_keeps_its_step_and_width(sequences, count, expected):
    numbering = numbering_of(Meter("", 1, 0, sequence=sequence) for sequence in sequences)
    assert numbering.sequences(count)[:2] == expected


def test_a_route_too_long_for_any_step_outgrows_the_width():
    assert Numbering(1, 1, 2).sequences(100)[-1] == "100"


def workbook(folder):
    with xlsxwriter.Workbook(folder / "list.xlsx") as book:
        book.add_worksheet("Read me").write_formula("A1", "=1+1")
        sheet = book.add_worksheet("Meters")
        sheet.set_column(0, 0, 30)
        sheet.write("A1", "March")
        sheet.write_row("A2", ["id", "lat", "lon", "Seq"], book.add_format({"bold": True}))
        for row, (name, longitude) in enumerate(LONGITUDES.items(), 2):
            sheet.write_formula(row, 0, f'="{name}"', None, name)
            sheet.write_row(row, 1, [50, float(longitude)])
            sheet.write(row, 3, 5 * (row - 1), book.add_format({"num_format": "0000"}))
    return planned(folder / "list.xlsx")


def test_a_workbook_keeps_its_sheets_and_formats(tmp_path):
    path = written(workbook(tmp_path), tmp_path)
    book = openpyxl.load_workbook(path)
    sheet = book["Meters"]
    assert (book["Read me"]["A1"].value, sheet["A1"].value) == ("=1+1", "March")
    assert (sheet["D3"].value, sheet["D3"].number_format, sheet["F2"].font.b) == (15, "0000", True)
    assert sheet.column_dimensions["A"].width == pytest.approx(30, abs=1)
    again = meterroute.load_meters(grid_district(), path)
    assert [(meter.id, meter.route, meter.sequence) for meter in again.meters] == [
        ("A", "1", "0015"),
        ("B", "1", "0010"),
        ("C", "1", "0005"),
        ("X", "", "0020"),
    ]


def test_a_workbook_may_have_only_the_rows_that_changed(tmp_path):
    district = workbook(tmp_path)
    meters = [meter._replace(placement=None) if meter.id == "B" else meter for meter in district.meters]
    path = written(
        replace(district, meters=tuple(meters)), tmp_path, changed_only=True, allow_out_of_date=True
    )
    assert [row[0] for row in openpyxl.load_workbook(path)["Meters"].values] == ["March", "id", "A", "C"]


def test_a_format_that_cannot_be_written_is_told(tmp_path):
    rows = [("lat", "lon", "id"), ("50", "<A>", "007"), ("50", "<B>", "008")]
    html = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in rows)
    (tmp_path / "list.xls").write_text(filled(html))
    district = planned(tmp_path / "list.xls")
    assert "written as XLSX" in billing.caveat(district)
    values = list(openpyxl.load_workbook(written(district, tmp_path)).active.values)
    assert values[1] == ("50", "11.0003", "007", "1", "1", "20")


def test_a_district_of_version_1_is_written_from_its_cells(tmp_path):
    (tmp_path / "list.csv").write_text(filled("id;Rota;Seq;lat;lon\nA;R7;001;50;<A>\nB;R7;002;50;<B>"))
    district = planned(tmp_path / "list.csv")
    meters = tuple(meter._replace(route="", sequence="") for meter in district.meters)
    district = replace(district, meters=meters, meter_list=MeterList())
    assert "load the list again" in billing.caveat(district)
    assert written(district, tmp_path).read_text("utf-8-sig") == filled(
        "meter_id,Rota,Seq,lat,lon\nA,R7,002,50,<A>\nB,R7,001,50,<B>\n"
    )


def test_the_file_is_kept_when_the_district_is_saved(tmp_path):
    district = workbook(tmp_path)
    meterroute.save(district, tmp_path / "d.mroute")
    assert meterroute.load(tmp_path / "d.mroute").meter_list == district.meter_list


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (["7,10", "7,30", "7,20", "7,40"], ["7,40", "7,30", "7,20", "7,10"]),
        (["7,40", "7,30", "7,20", ",20"], ["7,50", "7,40", "7,20", "7,30"]),  # in order, but C is new
        (["7,10", "7,20", "8,20", "7,30"], ["7,30", "7,20", "8,20", "7,10"]),
    ],
)
def test_new_sequences_skip_those_of_the_rows_that_are_left_alone(tmp_path, before, after):
    template = filled("id,route,seq,lat,lon\nA,{},50,<A>\nB,{},50,<B>\nX,{},50,<X>\nC,{},50,<C>")
    assert rewritten(tmp_path, template.format(*before).encode()).decode() == template.format(*after)


def test_skipped_numbers_do_not_push_a_sequence_beyond_its_digits():
    assert Numbering(30, 30, 2).sequences(3, {60}) == ["10", "20", "30"]
