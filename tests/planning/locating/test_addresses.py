import pytest

from meterroute.planning.locating.parsing.addresses import split_address
from meterroute.planning.locating.parsing.house_numbers import house_key
from meterroute.planning.locating.street_names import NameIndex

NAMES = NameIndex(
    [
        "Hauptstraße",
        "Bayreuther Straße",
        "Mühlweg",
        "Johann-Sebastian-Bach-Straße",
        "Straße des 17. Juni",
        "Sankt-Georg-Platz",
        "Rua Coronel Fernando Machado",
        "Rua Vinte e Quatro de Outubro",
        "Rua 7",
        "Rua E",
        "Avenida Ipiranga",
        "Praça da Alfândega",
        "Travessa São José",
        "Calle de Alcalá",
        "Paseo del Prado",
        "Carrera 15",
        "West 7th Street",
        "Oak Street",
        "Oak Avenue",
        "Saint John's Road",
        "Mandela Parkway",
        "Rua Maria",
        "Rua Dom Pedro I",
        "Rua Dom Pedro II",
        "Schillerstraße",
    ]
)


def found(text):
    return [NAMES.spelling[key] for key in NAMES.find(text)]


@pytest.mark.parametrize(
    ("text", "street", "number"),
    [
        ("HAUPTSTR.5a", "Hauptstraße", "5a"),
        ("Haupt-Strasse 12 b, 95445 Bayreuth", "Hauptstraße", "12 b"),
        ("95445 Bayreuth, Hauptstr. 3", "Hauptstraße", "3"),
        ("Bayreutherstr 7-9", "Bayreuther Straße", "7-9"),
        ("Muehlweg Nr. 2", "Mühlweg", "2"),
        ("Joh.-Seb.-Bach-Str. 1", "Johann-Sebastian-Bach-Straße", "1"),
        ("Straße des 17. Juni 100", "Straße des 17. Juni", "100"),
        ("St.-Georg-Pl. 4", "Sankt-Georg-Platz", "4"),
        ("Schilelrstraße 4", "Schillerstraße", "4"),
        ("R. Cel. Fernando Machado, 120 - apto 4", "Rua Coronel Fernando Machado", "120"),
        ("RUA FERNANDO MACHADO 120 AP 301", "Rua Coronel Fernando Machado", "120"),
        ("R 24 de Outubro, nº 1.100", "Rua Vinte e Quatro de Outubro", "1.100"),
        ("Rua 24 de Outubro 55", "Rua Vinte e Quatro de Outubro", "55"),
        ("Rua 7", "Rua 7", ""),
        ("Rua 7 15", "Rua 7", "15"),
        ("Rua E, 15", "Rua E", "15"),
        ("Ipiranga, s/n", "Avenida Ipiranga", "s/n"),
        ("Pça. Alfandega 1", "Praça da Alfândega", "1"),
        ("Trav. S. Jose, 9, Centro", "Travessa São José", "9"),
        ("C/ Alcala, 5, 2ºB", "Calle de Alcalá", "5"),
        ("Pº del Prado n.º 8", "Paseo del Prado", "8"),
        ("Cra. 15 # 12-30", "Carrera 15", "12-30"),
        ("1200 W Seventh St Apt 4, Oakland, CA 94607", "West 7th Street", "1200"),
        ("12 Oak Ave. #3", "Oak Avenue", "12"),
        ("Flat 2, 10a St Johns Rd", "Saint John's Road", "10a"),
        ("77 Mandela Pkwy Oakland CA 94607", "Mandela Parkway", "77"),
        ("West 7th Street", "West 7th Street", ""),
        ("FLAT 2 1200 OAK ST", "Oak Street", "1200"),
        ("2B, 19 Oak St, Leeds", "Oak Street", "19"),
        ("Rose Cottage, Oak Street", "Oak Street", ""),
        ("1200-B OAK ST", "Oak Street", "1200-B"),
        ("RUA MARIA QD 12 LT 5", "Rua Maria", "QD 12 LT 5"),
        ("100 7TH ST W", "West 7th Street", "100"),
        ("RUA 07, 100", "Rua 7", "100"),
        ("PS PRADO 8 BAJO", "Paseo del Prado", "8"),
        ("R D PEDRO I 40", "Rua Dom Pedro I", "40"),
    ],
)
def test_an_address_gives_the_maps_street_and_the_number(text, street, number):
    written, house_number, *_ = split_address(text, NAMES)
    assert (found(written), house_number) == ([street], number)


@pytest.mark.parametrize(
    "text", ["Oak Road", "Hauptweg", "West 8th Street", "East 7th Street", "Rua Mario", "Rua F", ""]
)
def test_a_different_street_is_not_taken_for_a_known_one(text):
    assert found(text) == []


def test_a_name_without_its_type_may_be_several_streets():
    assert found("Oak") == ["Oak Street", "Oak Avenue"]


def test_house_numbers_compare_without_spacing_case_or_padding():
    assert [house_key(text) for text in ("12 A", "012-a", "nº 12a", "1.200")] == ["12a", "12a", "12a", "1200"]
