import pytest

from meterroute.importers.meters.columns import guess_columns
from meterroute.importers.meters.files.reader import read_table

ROWS = "\n007;High Street;4;50.00012;11.00034;30\n019;Low Road;6;50.00056;11.00078;45"


def guess(folder, text):
    (folder / "list.csv").write_text(text, encoding="utf-8")
    return guess_columns(read_table(folder / "list.csv"))


@pytest.mark.parametrize(
    "header",
    [
        "MeterID;StreetName;HouseNo;GPS_Lat;GPS_Long;ReadTimeSecs",
        "Meter #;Service Address;No.;Latitude (WGS84);Longitude (WGS84);Avg. read time [s]",
        "Nº do Hidrômetro;Rua;Nº;Coord. Y;Coord. X;Tempo médio de leitura",
        "Número de contador;Calle;Número;Latitud;Longitud;Tiempo de lectura (seg)",
        "Zählernummer;Straße;Haus-Nr.;Breitengrad;Längengrad;Ablesezeit in Sekunden",
        "ZAEHLER-NR;STRASSE;HNR;HOCHWERT;RECHTSWERT;DAUER",
        "Serial;Road;House;site_latitude;site_longitude;Tempo gasto (seg)",
        "Nr;Strasse;Nr.;Breite;Länge;Sekunden",
    ],
)
def test_headers_are_understood_in_four_languages(tmp_path, header):
    found = guess(tmp_path, header + ROWS).by_field
    assert found.pop("address" if "Address" in header else "street") == 1
    assert found == {"id": 0, "house_number": 2, "y": 3, "x": 4, "read_time": 5}


@pytest.mark.parametrize("header", ["", "Tunnus;Katu;Talo;Pohjoinen;Itä;Muu"])
def test_without_known_headers_the_cells_tell(tmp_path, header):
    assert guess(tmp_path, header + ROWS).by_field == {
        "id": 0,
        "street": 1,
        "house_number": 2,
        "y": 3,
        "x": 4,
    }


def test_columns_that_only_resemble_ours_are_left_alone(tmp_path):
    header = "No;Account No;Meter type;Meter No;Address;Zählerstand;Read time;Mailing address\n"
    rows = (
        "1;55;gas;007;4 High St;1234;2026-05-01 10:30;PO Box 1\n2;56;gas;008;6 High St;99;2026-05-01 10:31;"
    )
    assert guess(tmp_path, header + rows).by_field == {"id": 3, "address": 4}


@pytest.mark.parametrize(
    ("header", "cell", "unit"),
    [
        ("Minutos", "20", "minutes"),
        ("Read time (s)", "2", "seconds"),
        ("Time", "1,5", "minutes"),
        ("Time", "40", "seconds"),
    ],
)
def test_the_unit_comes_from_the_header_or_else_the_size(tmp_path, header, cell, unit):
    assert guess(tmp_path, f"id;street;{header}\n1;A;{cell}").time_unit == unit
