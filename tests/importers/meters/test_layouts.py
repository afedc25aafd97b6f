"""The layouts that billing systems write, each checked by the meter that comes out."""

import pytest

from meterroute.errors import InputError
from meterroute.importers.meters.rows import guess_columns, read_meters, read_table
from tests.districts import grid_district
from tests.exporters.plans import with_segments

GRID = with_segments(grid_district(), {1: {"name": "Am Rain"}, 2: {"name": "Birkenhof"}})


def read(folder, text):
    (folder / "list.txt").write_text(text, encoding="utf-8")
    table, told = read_table(folder / "list.txt"), []
    return read_meters(table, guess_columns(table, GRID.streets), GRID, notify=told.append), " ".join(told)


@pytest.mark.parametrize(
    ("header", "row", "street", "number"),
    [
        ("Street Number;Street Name", "17;Oak St", "Oak St", "17"),
        ("Street Name;Street #", "Oak St;17", "Oak St", "17"),
        ("Address;Street", "17;Oak St", "Oak St", "17"),
        ("ST_NUM;ST_NAME", "17;Oak St", "Oak St", "17"),
        ("STREET;HOUSE_NUM1", "Mühlweg;17", "Mühlweg", "17"),
        ("DSC_LOGRADOURO;NUM_IMOVEL", "Rua A;17", "Rua A", "17"),
        ("address_id;street_number;street_name;street_suffix", "4134;17;OAK;ST", "OAK ST", "17"),
        ("Address No;St No;Street;Full Address", "4134;17;Oak;17 Oak St", "Oak", "17"),
        ("Address Number;Street;Full Address", "4134;Oak;17 Oak St", "17 Oak St", ""),
        ("Street;Street Name;House No", "00412;Oak St;17", "Oak St", "17"),
        ("street_number;street_number_suffix;street_name", "17;1/2;Oak St", "Oak St", "17 1/2"),
        ("street_number;street_number_suffix;street_name", "17;29;Oak St", "Oak St", "17"),
        ("numero;rep;nom_voie", "17;bis;Rue Haute", "Rue Haute", "17 bis"),
        ("Ulice;Číslo popisné;Číslo orientační", "Dlouhá;1234;56", "Dlouhá", "1234/56"),
        (
            "LSt_Type;Add_Number;AddNum_Suf;St_PreMod;St_PreDir;St_PreTyp;St_Name;St_PosTyp;LSt_Name",
            "TRCE;17;B;Old;North;;Mill;Trace;OLD MILL",
            "Old North Mill Trace",
            "17B",
        ),
        (
            "NUM_QUADRA;NOM_TIPO_SEGLOGR;NOM_TITULO_SEGLOGR;NOM_SEGLOGR;NUM_ENDERECO;DSC_MODIFICADOR",
            "3;SERVIDAO;FREI;CANECA;17;A",
            "SERVIDAO FREI CANECA",
            "17A",
        ),
        ("No;Street", "17;Avenue 2", "Avenue 2", "17"),
        ("Straße/Nr.", "Mühlweg 17", "Mühlweg 17", ""),
        ("House No;Pre Dir;Street Name;Street Type", "17;N;MAIN;ST", "N MAIN ST", "17"),
        ("House No;Street Name;Suffix;Post Dir", "17;Main;Ave;NW", "Main Ave NW", "17"),
        ("House No;Suffix;Street Name;Street Type", "17;B;Main Street;ST", "Main Street", "17B"),
        ("Tipo Logradouro;Título;Logradouro;Número", "TV;Cel;Genuíno;17", "TV Cel Genuíno", "17"),
        ("Tipo;Calle;Número", "Residencial;Calle Mayor;17", "Calle Mayor", "17"),
        ("Customer Address;Service Location", "1 Elm Rd;17 Oak St", "17 Oak St", ""),
        ("Owner Address;Location", "1 Elm Rd;17 Oak St", "17 Oak St", ""),
        ("Address;Meter Location", "17 Oak St;2nd floor", "17 Oak St", ""),
        ("Customer Address;Customer Number", "17 Oak St;4", "17 Oak St", ""),
        ("Kundenanschrift;Verbrauchsstelle", "Hauptstraße 1;Mühlweg 17", "Mühlweg 17", ""),
        ("Straße;Hausnr;Verbrauchsstelle", "Mühlweg;17;4711", "Mühlweg", "17"),
        ("Straße;Hausnr;Verbrauchsstelle", "Hauptstraße;1;Mühlweg 17", "Mühlweg 17", ""),
        ("GP Straße;GP Hausnr;VS Straße;VS Hausnr", "Hauptstraße;1;Mühlweg;17", "Mühlweg", "17"),
        ("Straße;Hausnr;Objekt Straße;Objekt Hausnr", "Hauptstraße;1;Mühlweg;17", "Mühlweg", "17"),
        ("Endereço de cobrança;Endereço", "Rua B, 1;Rua A, 17", "Rua A, 17", ""),
        ("Dirección del titular;Dirección de suministro", "C/ Sol 1;C/ Mayor 17", "C/ Mayor 17", ""),
        ("Mailing Address;Location", "8 Birkenhof;19 Am Rain", "19 Am Rain", ""),
        ("Straße;Hausnr.;Verbrauchsstelle", "Birkenhof;8;Am Rain 19", "Am Rain 19", ""),
        ("Morada Fiscal;Via pública;Nº de porta", "Birkenhof 8;Am Rain;19", "Am Rain", "19"),
        ("Customer;Building Number;XZ9", "Silva M;19;Am Rain", "Am Rain", "19"),
        ("Calle;No. Int.;No. Ext.;Entre calles", "Am Rain;2;19;Birkenhof", "Am Rain", "19"),
        ("Address;Mailing Address", "19 Unmapped Rd;8 Birkenhof", "19 Unmapped Rd", ""),
        ("Address 1;Address 2", "Flat 5;19 Am Rain", "Flat 5, 19 Am Rain", ""),
        ("Address;Number", "19 Am Rain;0921 897926", "19 Am Rain", ""),
        ("Anschrift", '"H. Müller\nMühlweg 17\nBayreuth"', "H. Müller, Mühlweg 17, Bayreuth", ""),
    ],
)
def test_the_address_is_the_whole_one_of_the_premises(tmp_path, header, row, street, number):
    (meter,), _ = read(tmp_path, f"Meter;{header}\nA1;{row}\n")
    assert (meter.id, meter.street, meter.house_number) == ("A1", street, number)


@pytest.mark.parametrize(
    ("header", "row", "sentence"),
    [
        ("Mailing Address;Address", "1 Elm Rd;17 Oak St", "taken from “Address”"),
        ("Address;Other", "8 Birkenhof;19 Am Rain", "If the meters are at those in “Other”"),
        ("Street;XZ9", "Oak St;17", "No column of house numbers"),
        ("Address;Read Time", "17 Oak St;09:15", "“Read Time” seems to say when"),
    ],
)
def test_a_doubtful_column_is_told(tmp_path, header, row, sentence):
    assert sentence in read(tmp_path, f"Meter;{header}\nA1;{row}\n")[1]


def test_the_id_is_the_column_that_tells_two_meters_of_one_account_apart(tmp_path):
    meters, _ = read(
        tmp_path, "Meter;Account;Serial No;Address\nWater;5;01;1 Am Rain\nWater;5;02;1 Am Rain\n"
    )
    assert [meter.id for meter in meters] == ["01", "02"]


def test_a_count_of_the_rows_is_no_house_number(tmp_path):
    meters, _ = read(tmp_path, "Medidor;Domicilio;Num\nA;Am Rain #19;1\nB;Am Rain #7;2\nC;Am Rain #4;3\n")
    assert [meter.house_number for meter in meters] == ["", "", ""]


def test_of_a_plain_list_nothing_is_told(tmp_path):
    assert read(tmp_path, "Meter;Street;No;Seconds\nA1;Oak St;17;40\n")[1] == ""


@pytest.mark.parametrize(
    ("header", "row", "seconds"),
    [
        ("Read Time;Duration", "09:15;45", 45),
        ("Ablesezeit", "14:03:07", 30),
        ("Read Time", "0915", 30),
        ("Read Time", "00:00:00", 30),
        ("Time Allowed (mins)", "0.75", 45),
        ("Vorgabezeit", "45", 45),
        ("Read Time", "1:15", 75),
        ("Read Time (m:ss)", "9:15", 555),
        ("Duration", "9:15", 555),
        ("Read time (hours)", "0.05", 180),
        ("Read time (h)", "0.005", 18),
        ("Read time (h:mm:ss)", "0.000694444", 60),
        ("QTD_TEMPO_LEITURA", "45", 45),
        ("Seconds", "<Null>", 30),
    ],
)
def test_the_time_is_how_long_the_reading_takes(tmp_path, header, row, seconds):
    (meter,), _ = read(tmp_path, f"Meter;Address;{header}\nA1;17 Oak St;{row}\n")
    assert (meter.read_seconds, meter.reason) == (seconds, "")


def test_a_databases_report_is_cut_at_its_underlines(tmp_path):
    report = "ID STREET   HOUSE_NO SECONDS\n-- -------- -------- -------\n"
    report += "A1 Oak St         17      45\nA2 Elm Road               20\n\n2 rows selected.\n"
    meters, _ = read(tmp_path, report)
    assert [meter[:5] for meter in meters] == [("A1", 3, 45, "Oak St", "17"), ("A2", 4, 20, "Elm Road", "")]


def excel_2003(*rows):
    book = '<?xml version="1.0"?>\n<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">'
    return f'{book}<Worksheet ss:Name="S"><Table>{"".join(rows)}</Table></Worksheet></Workbook>'


def cells(*texts):
    return "".join(f"<Cell><Data>{text}</Data></Cell>" for text in texts)


def test_excels_old_xml_is_read_with_its_skipped_cells(tmp_path):
    header = f"<Row>{cells('Meter', 'Note', 'Address', 'Duration')}</Row>"
    address = '<Cell ss:Index="3"><Data>17 A &amp; B St</Data><Comment><ss:Data>x</ss:Data></Comment></Cell>'
    row = f'<Row ss:Index="4">{cells("007")}{address}{cells("1899-12-31T00:01:30.000")}</Row>'
    (meter,), _ = read(tmp_path, excel_2003(header, row))
    assert meter[:4] == ("007", 4, 90, "17 A & B St")


def test_an_index_without_end_is_refused(tmp_path):
    with pytest.raises(InputError, match="over the limit"):
        read(tmp_path, excel_2003('<Row ss:Index="1000000000"/>'))


def test_a_part_of_the_name_that_few_rows_have_is_kept(tmp_path):
    rows = [f"{row};4;Gray;Gdns;{'W' if row == 1 else ''}" for row in range(1200)]
    meters, _ = read(tmp_path, "\n".join(["id;number;street;street_suffix;dir_suffix", *rows]))
    assert [meter.street for meter in meters[:2]] == ["Gray Gdns", "Gray Gdns W"]
