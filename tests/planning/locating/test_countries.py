"""Addresses as many countries write them. Each is in its right place, or is listed."""

import pytest

from tests.planning.locating.towns import matched, town, where

RIGHT = {
    "Wattle Street": [
        "3/346 Wattle St", "Unit 12/346 Wattle St", "U12/346 Wattle St", "12-346 Wattle St",
        "#401-346 Wattle St", "Flat 2, 346 Wattle Street", "Apt 4 - 346 Wattle St", "12 346 Wattle St",
        "346/3 Wattle Street", "Flat 2/1, 346 Wattle Street", "Flat 2/1 346 Wattle Street",
        "2F1, 346 Wattle Street", "3A/346 Wattle St", "Level 2, Suite 14, 346 Wattle St",
        "Shop 3/346-350 Wattle St", "3/346-350 Wattle St", "B/346 Wattle St",
        "Flat 3, Rose Court, 346 Wattle Street", "Rose Cottage 346 Wattle Street",
        "Flat B 346 Wattle Street", "346 1/2 Wattle St", "346½ Wattle St", "346-1/2 Wattle St",
        "346.5 Wattle St", "346-D Wattle St", "346 D Wattle St", "346–350 Wattle St", "346-50 Wattle St",
        "346 & 348 Wattle St", "346 Wattle St Rear", "346 Wattle St 12", "346 Wattle St, 12",
        "346 Wattle St #46", "346 WATTLE ST APT 46 SPRINGFIELD IL 62701",
        "346, Wattle Street, Leeds LS1 4AB", "No. 346, Wattle Street", "Wattle Street 346",
        "346R Wattle St", "Ground Floor Flat, 346 Wattle Street", "1st Floor, 346 Wattle Street",
        "Lot 46, 346 Wattle St", "346 Wattle St Lot 46", "Apartment 46 346 Wattle Street",
        "46 Rose Court, 346 Wattle Street", "346 Wattle St #05-12", "Blk 346 Wattle Street #05-12",
        "346 REAR WATTLE ST", "0346 Wattle St",
    ],
    "Rue du Général Leclerc": [
        "346 bis rue du Général Leclerc", "346B R DU GAL LECLERC",
        "346, rue du Gal-Leclerc, 75014 Paris", "Appt 46, Bât C, 346 ter rue du General Leclerc",
        "4-346 rue du Général-Leclerc", "Rue du Général Leclerc 346 bte 10",
        "346 RUE DU GENERAL LECLERC 75014 PARIS", "346bis rue Leclerc",
    ],
    "Hauptstraße": [
        "Hauptstr. 346/10/46", "Hauptstraße 346/Top 10", "Hauptstr.346a", "Hauptstr. 346 - 350",
        "Hauptstr. 346 1/2", "Hauptstraße 346, 2. OG links", "10115 Berlin, Hauptstr. 346",
        "Hauptstraße 346 Whg. 46", "Hauptstr. 346/46", "Hauptstraße 346, 1010 Wien",
    ],
    "Kerkstraat": [
        "Kerkstraat 346-III", "Kerkstr. 346 hs", "Kerkstraat 346-2", "Kerkstraat 346, 1017 GP Amsterdam",
    ],
    "Via Venti Settembre": [
        "Via XX Settembre 346/A", "VIA 20 SETTEMBRE, 346 int. 10", "V. XX Settembre n. 346",
    ],
    "Calle de Alfonso XII": [
        "C/ Alfonso XII, 346, 3º B", "CL ALFONSO 12 346 2 IZQ", "Calle Alfonso Doce nº 346",
        "C/Alfonso XII 346, 10", "Calle Alfonso XII #346 Col. Centro", "C/ Alfonso XII 346-2ºA",
    ],
    "Rua Vinte e Cinco de Março": [
        "R. 25 de Março, 346/46", "RUA XXV DE MARCO 346 AP 46", "Rua 25 de Março, nº 346 - casa 10",
        "R 25 DE MARCO, 346 QD 10 LT 46", "Rua 25 de Março,346,Centro", "Rua 25 de Março N346",
        "R. 25 de Março 346 2º Esq", "Rua 25 de Março, 346, 01021-000", "Rua 25 de Março, Bloco 10, 346",
    ],
    "Aleja Jana Pawła II": [
        "al. Jana Pawla II 346/10", "Al. Jana Pawła II 346 m. 46", "Jana Pawła II 346 lok. 10",
    ],
    "улица Ленина": [
        "ул. Ленина, д. 346, кв. 10", "Ленина ул, 346к2",
        "г. Тверь, ул. Ленина, дом 346, корп. 2, кв. 46",
    ],
    "Atatürk Caddesi": [
        "ATATURK CAD. NO:346/10", "Atatürk Cd. No: 346 D: 46",
    ],
    "Kossuth Lajos utca": [
        "Kossuth Lajos utca 346. 2/10",
    ],
    "Storgatan": [
        "Storgatan 346 B lgh 1102", "Storgatan 346, 3 tr", "Storgatan 346, 114 55 Stockholm",
    ],
    "Jalan Merdeka": [
        "Jl. Merdeka No. 346 RT 10/RW 46", "346, Jln Merdeka",
    ],
    "中山路": [
        "中山路346号", "中山路３４６號10樓",
    ],
    "세종대로": [
        "세종대로 346", "세종대로 346-1, 101동 46호",
    ],
    "شارع النيل": [
        "٣٤٦ شارع النيل",
    ],
    "West One Hundred Twenty-First Street": [
        "346 W 121st St", "346 WEST 121 STREET", "346 121st St W",
    ],
}  # fmt: skip
LISTED = [
    "Wattle St", "0 Wattle St", "3/9000 Wattle St", "46/250 Wattle St", "346 Wattle Rd",
    "346 Wattle St North", "346 N Wattle St", "346 Little Wattle St", "346 Wattle Street Lane",
    "Flat 46, Wattle Street", "Lot 46 Wattle St", "Flat 46, Rose Court, Wattle Street",
    "PO Box 346, Wattle St", "14-Dec Wattle St", "Wattle Street, Leeds 4101", "346 Wattle St Extension",
    "Wattle St Apt 46", "Wattle St & Oak St", "Rua 25 de Março, s/n", "Rua 25 de Março, s/n, casa 46",
    "Rua 25 de Março, 0, apto 46", "Rua 25 de Março QD 46 LT 10", "Rua 25 de Março, km 46",
    "Rua 26 de Março, 346", "Travessa 25 de Março, 346", "Rua 25 de Março, casa 46",
    "Calle Alfonso XIII, 346", "346 rue du Colonel Leclerc", "Via XX Settembre 346 rosso",
    "Via XX Settembre 346R", "Hauptstraße 14. Dez", "Hauptweg 346", "346 E 121st St", "346 W 120th St",
    "中山北路346号", "中山路46巷346号",
]  # fmt: skip
TOWN = town(*RIGHT)


@pytest.mark.parametrize(("row", "street"), list(enumerate(RIGHT)))
def test_each_form_lands_on_its_house(row, street):
    # One at a time, so that no row learns from another.
    found = {text: where(matched(TOWN, text)[0]) for text in RIGHT[street]}
    assert {text: at for text, at in found.items() if at != (row, 346)} == {}


def test_an_address_that_does_not_say_where_the_house_is_is_listed():
    found = {text: where(matched(TOWN, text)[0]) for text in LISTED}
    assert {text: at for text, at in found.items() if at} == {}


def test_a_column_of_house_numbers_may_hold_the_flat_too():
    numbers = ("3/346", "Unit 12/346", "Flat 46, 346", "346 Apt 46", "No. 346", "346-350", "0346", "346 1/2")
    rows = [{"street": "Wattle St", "house_number": number} for number in numbers]
    assert [where(meter) for meter in matched(TOWN, *rows)] == [(0, 346)] * len(numbers)
