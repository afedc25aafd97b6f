"""Writes random addresses in each form, and reads them back."""

import random

import pytest

from meterroute.planning.locating.parsing import forms
from meterroute.planning.locating.parsing.addresses import split_address
from meterroute.planning.locating.parsing.house_numbers import read_number
from meterroute.planning.locating.street_names import NameIndex

# For each form, ways to write house n with another number m, and the value, series and second part to read.
NUMBERS = {
    "plain": (["{n}", "00{n}"], lambda n, m: (n, "", "")),
    "suffix": (
        [
            "{n}a",
            "{n} B",
            "{n}-D",
            "{n}/A",
            "{n} bis",
            "{n}ter",
            "{n} 1/2",
            "{n}-1/2",
            "{n}½",
            "{n}.5",
            "{n}к2",
        ],
        lambda n, m: (n, "", ""),
    ),
    "pair": (["{n}/{m}", "{n}-{m}", "{n} - {m}", "{n}a/{m}"], lambda n, m: (n, "", str(m))),
    "thousands or pair": (["1,{n}"], lambda n, m: (1, "", str(n))),
    "red": (["{n} rosso", "{n}/ROSSO"], lambda n, m: (n, "r", "")),
    "grid": (["N{m}W{n}", "S{m} W{n}"], lambda n, m: (n, "w", "")),
    "mile grid": (["{m}W{n}"], lambda n, m: (1000 * m + n, "w", "")),
    "compass": (["W{n}"], lambda n, m: (n, "w", "")),
    "none": (["s/n", "SN", "S/Nº", "0", "000"], lambda n, m: (None, "", "")),
    "lot": (["QD {m} LT {n}", "km {m}", "Lote {n}"], lambda n, m: (None, "", "")),
    "date": (["{m}-Dec", "Dec-{m}", "{m}/dez", "2024-12-{m}", "{m}/10/2024"], lambda n, m: (None, "", "")),
}
ADDRESSES = {
    forms.NUMBER_FIRST: [
        "{number} {street}",
        "{number}, {street}, Leeds LS1 4AB",
        "Flat {flat}, {number} {street}",
        "{number} {street} Apt {flat}",
        "Rose Cottage, {number} {street}",
    ],
    forms.AFTER_A_COMMA: [
        "{street}, {number}",
        "{street}, nº {number} - apto {flat}",
        "{street},{number}, Centro",
    ],
    forms.AFTER_A_SPACE: ["{street} {number}", "{street} {number}, 95445 Bayreuth", "{street} Nr. {number}"],
}
# The map's name, and other ways to write it.
STREETS = {
    "Oak Street": ["OAK ST", "Oak St."],
    "Twenty-First Avenue": ["21st Ave", "Twenty First Av"],
    "Rua Quinze de Novembro": ["R. XV de Novembro", "RUA 15 DE NOVEMBRO"],
    "Avenida Dom Pedro II": ["AV D PEDRO SEGUNDO", "Av. Dom Pedro II"],
    "Mühlweg": ["Muehlweg", "MUHLWEG"],
    "Rue des Ajoncs": ["rue des ajoncs"],
}
NAMES = NameIndex(STREETS)


def read(written):
    number = read_number(written)
    return number.value, number.series, number.second


def test_each_form_has_a_writer_here_and_reads_its_own_example():
    assert {form.name for form in forms.NUMBER_FORMS} == NUMBERS.keys()
    for form in (*forms.NUMBER_FORMS, forms.SPACED_PAIR):
        assert read_number(form.example).form == form.name


@pytest.mark.parametrize("form", NUMBERS)
def test_an_address_written_in_any_form_is_read_back(form):
    rng = random.Random(form)
    ways, expected = NUMBERS[form]
    for layout in (each for layouts in ADDRESSES.values() for each in layouts):
        for way in ways * 3:
            n, m, name = rng.randrange(100, 1000), rng.randrange(10, 29), rng.choice(list(STREETS))
            number = way.format(n=n, m=m)
            text = layout.format(number=number, street=rng.choice(STREETS[name]), flat=rng.randrange(1, 400))
            written = split_address(rng.choice([str, str.upper, str.lower])(text), NAMES)
            assert [NAMES.spelling[key] for key in NAMES.find(written.street)] == [name], text
            assert read(written.house_number) == read(number) == expected(n, m), text


def test_no_text_breaks_the_parser():
    rng = random.Random(1)
    words = "0 12 346 1/2 ½ ² ٣ - / , . # ( ) & nº bis Flat Oak St Rua de XV km N Dec"
    parts = [*words.split(), "9" * 50, ""]
    for _ in range(1000):
        text = "".join(rng.choice(parts) + rng.choice(["", " "]) for _ in range(rng.randrange(8)))
        written = split_address(text, NAMES)
        assert (read_number(written.house_number).value or 0) >= 0 <= (read_number(text).value or 0)
