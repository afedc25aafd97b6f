import pytest

import meterroute
from meterroute.importers.meters.optional_columns import by_radio
from tests.districts import grid_district

GRID = grid_district()


def load(folder, headers, cells, district=GRID, **options):
    (folder / "list.csv").write_text(f"id;lat;lon;{headers}\n7;50.0;11.0007;{cells}", encoding="utf-8")
    return meterroute.load_meters(district, folder / "list.csv", **options)


@pytest.mark.parametrize(
    "headers",
    [
        "Cycle;Route;Read Sequence",
        "BILL_CYCLE_CD;Service_Point_Route;Read_Sequence",
        "Cycle;Book;Seq",
        "day;route;sequence",
        "Grupo;Rota;Sequencial",
        "Book;Route;Walk order",
        "Lote;Rota;Sequência",
        "Etapa;Livro;Ordem de leitura",
        "Etapa;Lote;Seq. Rota",
        "Ciclo;Ruta;Secuencia",
        "Portion;Ableseeinheit;Reihenfolge",
    ],
)
def test_the_current_routes_keep_their_zeros(tmp_path, headers):
    (meter,) = load(tmp_path, headers, '02;="0030";000150').meters
    assert (meter.cycle, meter.route, meter.sequence, meter.notes) == ("02", "0030", "000150", "")


@pytest.mark.parametrize(("cell", "route"), [("R-07", "R-07"), ("North", "North"), ("Mill Road", "")])
def test_a_route_column_that_holds_streets_is_no_route(tmp_path, cell, route):
    assert load(tmp_path, "Route", cell).meters[0].route == route


def test_a_plot_of_land_is_no_cycle(tmp_path):
    (meter,) = load(tmp_path, "Quadra;Lote;Rota", "3;12;NULL").meters
    assert (meter.cycle, meter.route) == ("", "")


def test_the_town_is_that_of_the_premises(tmp_path):
    headers = "Mailing City;Mailing Zip;Service City;Bairro;Postal Code"
    assert load(tmp_path, headers, "Reno;89501;Ely;Centro;01234").meters[0].places == (
        "Ely",
        "Centro",
        "01234",
    )


def test_any_column_may_also_keep_meters_together(tmp_path):
    (meter,) = load(tmp_path, "CEP;Block", "97010;B1", columns={"group": "CEP"}).meters
    assert (meter.group, meter.places) == ("97010", ("97010",))
    assert load(tmp_path, "CEP;Block", "97010;B1").meters[0].group == ""


def test_only_notes_for_a_reader_are_printed(tmp_path):
    headers = "Customer Name;Debt;Collection notes;Tariff;Nota fiscal;GateCode;Meter Location;Obs.;Hazard"
    cells = "A Customer;120.50;cut off;B1;771;1234;cellar;dog;N/A"
    (meter,) = load(tmp_path, headers, cells).meters
    assert meter.notes == "GateCode: 1234; Meter Location: cellar; dog"
    assert dict(meter.columns)["Debt"] == "120.50"
    assert load(tmp_path, headers, cells, note_columns=["tariff"]).meters[0].notes == "Tariff: B1"
    assert load(tmp_path, headers, cells, note_columns=[]).meters[0].notes == ""


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["Y", "N", ""], [True, False, False]),
        (["Sim", "Não", "sim"], [True, False, True]),
        (["AMR", "Manual", "Estimated"], [True, False, False]),
        (["1", "48213377", ""], [True, True, False]),
        (["", "manual", ""], [True, False, True]),
    ],
)
def test_a_radio_column_says_yes_names_a_method_or_holds_an_id(cells, expected):
    assert by_radio(cells) == expected


def test_the_district_keeps_its_choice_of_whole_segments(tmp_path):
    whole = load(tmp_path, "Radio", "no", whole_segments=True)
    assert not whole.meters[0].radio
    assert load(tmp_path, "a", "", whole).cutting.whole_segments
    assert not load(tmp_path, "a", "", whole, whole_segments=False).cutting.whole_segments


def test_a_row_whose_codes_have_shifted_is_not_placed(tmp_path):
    rows = "Elm 2;R1;10\n8;50.0;11.0007;Elm; 4;R1;20\n9;50.0;11.0007;Elm 6;R1;30;dog"
    meters = load(tmp_path, "Address;Route;Seq", rows).meters
    assert ["more cells" in meter.reason for meter in meters] == [False, True, False]
