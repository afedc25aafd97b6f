"""Each shipped language is whole, and reaches the window and the sheets."""

# ruff: noqa: F811
import os
import runpy
import subprocess
import sys
from string import Formatter
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QLocale, QTranslator
from PySide6.QtWidgets import QDialogButtonBox, QFileDialog, QLabel, QMenu
from python_calamine import CalamineWorkbook

from meterroute import language, save
from meterroute.exporters import ExportOptions, export
from meterroute.gui.shell.translation import TRANSLATIONS, install_translation
from meterroute.planning.itinerary.directions import directions
from meterroute.planning.itinerary.wording import distance_text
from tests.commands import cli  # noqa: F401
from tests.exporters.plans import planned, with_segments
from tests.gui.conftest import planner, state_folder  # noqa: F401

CATALOGUES = sorted(TRANSLATIONS.glob("*.ts"))
each_catalogue = pytest.mark.parametrize("catalogue", CATALOGUES, ids=lambda path: path.stem)


def translations(catalogue):
    """By context and source. An unfinished one is empty."""
    return {
        (context.findtext("name"), message.findtext("source")): ""
        if message.find("translation").get("type")
        else message.findtext("translation")
        for context in ElementTree.parse(catalogue).iter("context")
        for message in context.iter("message")
    }


def fields(text):
    return {(name, format) for _, name, format, _ in Formatter().parse(text) if name is not None}


def pdf_text(path):
    return " ".join(word for page in PdfReader(path).pages for word in page.extract_text().split())


@pytest.fixture(scope="module")
def extracted(tmp_path_factory):
    path = tmp_path_factory.mktemp("texts") / "meterroute_en.ts"
    runpy.run_path(str(TRANSLATIONS / "update.py"))["extract"](path)
    return set(translations(path))


@pytest.fixture
def speak(qapp):
    before = QLocale()
    yield lambda code: install_translation(qapp, code)
    for translator in qapp.findChildren(QTranslator):
        qapp.removeTranslator(translator)
    language.install(str)
    QLocale.setDefault(before)


@pytest.fixture
def in_portuguese(speak):
    speak("pt_BR")


@pytest.fixture
def in_its_language(speak, catalogue):
    speak(catalogue.stem.removeprefix("meterroute_"))


@each_catalogue
def test_every_text_in_the_source_is_translated(catalogue, extracted):
    assert {("", "Turn left into {street}"), ("Menus", "&File")} <= extracted
    finished = {key for key, text in translations(catalogue).items() if text}
    assert finished == extracted, "docs/translation.md says how to update the translation"


@each_catalogue
def test_a_translation_keeps_its_fields_and_its_accelerator(catalogue):
    for (_, source), text in translations(catalogue).items():
        if text:
            assert (fields(text), text.count("&")) == (fields(source), source.count("&")), source


@each_catalogue
def test_the_compiled_file_says_what_its_source_says(catalogue):
    compiled = QTranslator()
    assert compiled.load(str(catalogue.with_suffix(".qm")))
    expected = translations(catalogue)
    assert {key: compiled.translate(*key) or "" for key in expected} == expected


@each_catalogue
def test_no_menu_has_an_accelerator_twice(in_its_language, planner):
    planner.open(planned())
    bar = planner.window.menuBar()
    menus = bar.findChildren(QMenu)
    assert len(menus) >= 7
    for menu in [bar, *menus]:
        texts = [action.text() for action in menu.actions() if "&" in action.text()]
        keys = [text.split("&")[1][0].lower() for text in texts]
        assert len(set(keys)) == len(keys), texts


def test_the_window_is_in_portuguese(in_portuguese, planner):
    planner.open(planned())
    assert planner.window.menuBar().actions()[0].text() == "&Arquivo"
    planner.go_to(3)
    assert planner.sees("Quem faz o trabalho?")


def test_the_dialogs_of_qt_itself_are_in_portuguese(in_portuguese):
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert buttons.buttons()[0].text().replace("&", "") == "Cancelar"
    files = QFileDialog(options=QFileDialog.Option.DontUseNativeDialog)
    labels = {label.text().replace("&", "") for label in files.findChildren(QLabel)}
    assert {"Nome do arquivo:", "Arquivos do tipo:"} <= labels
    assert {"Examinar:", "Procurar em:"} & labels  # ours, or that of an older Qt, which has its own


def test_a_language_that_is_not_shipped_gives_english(speak):
    speak("fi_FI")
    assert (language.tr("Reader"), distance_text(1500), language.grouped(50_000)) == (
        "Reader",
        "1.5 km",
        "50,000",
    )


def test_portuguese_numbers_have_a_decimal_comma(in_portuguese):
    assert (distance_text(1500), language.grouped(1_250_000)) == ("1,5 km", "1.250.000")


def test_a_portuguese_pdf_has_portuguese_directions(in_portuguese, tmp_path):
    (path,) = export(planned(street="Rua da Praia"), "pdf", tmp_path / "s.pdf", ExportOptions())
    text = pdf_text(path)
    assert (
        "Siga para o leste pela Rua da Praia; leia os dois lados até a Avenue 4; para Main: 1 medidor" in text
    )
    assert "Vire à esquerda na Avenue 4; caminhe até a Street 2" in text
    assert not {"Turn", "read", "walk", "Sheet", "Overview", "meters"} & set(text.split())


def test_a_masculine_street_takes_masculine_articles(in_portuguese):
    names = {16: "Largo Glênio Peres"} | dict.fromkeys((4, 5, 6), "Rua do Beco")
    district = with_segments(planned(street="Beco do Salso"), {key: {"name": names[key]} for key in names})
    first, second, _ = directions(district, district.plan.routes[0])
    assert first.text.startswith("Siga para o leste pelo Beco do Salso; leia os dois lados até o Largo")
    assert second.text == "Vire à esquerda no Largo Glênio Peres; caminhe até a Rua do Beco"


def test_a_portuguese_workbook_has_portuguese_sheets_and_the_same_headers(in_portuguese, tmp_path):
    (path,) = export(planned(), "xlsx", tmp_path / "plan.xlsx", ExportOptions())
    book = CalamineWorkbook.from_path(path)
    assert book.sheet_names == ["Rotas", "Roteiro", "Passos", "Medidores", "Sem rota"]
    assert book.get_sheet_by_name("Rotas").to_python()[0][:2] == ["day", "reader"]


@pytest.mark.parametrize(
    ("system", "option", "reader"),
    [
        ("pt_BR.UTF-8", "", "Leiturista 1"),
        ("pt_BR.UTF-8", "--language en", "Reader 1"),
        ("fi_FI.UTF-8", "", "Reader 1"),
        ("C", "--language pt-br", "Leiturista 1"),
        ("C", "--language pt", "Leiturista 1"),
    ],
)
def test_a_command_exports_in_the_language_asked_for_or_else_the_systems(
    cli,
    monkeypatch,
    tmp_path,
    system,
    option,
    reader,
):
    monkeypatch.delenv("LANGUAGE")
    monkeypatch.setenv("LC_ALL", system)
    save(planned(names=()), "d.mroute")
    cli(f"export d.mroute -o steps.csv {option}")
    assert reader in (tmp_path / "steps.csv").read_text(encoding="utf-8")
    assert language.tr("Reader") == "Reader"


def test_a_command_refuses_a_language_that_is_not_shipped(cli, tmp_path):
    save(planned(), "d.mroute")
    assert "en, pt_BR" in cli("export d.mroute -o s.pdf --language xx", status=2).err
    assert not (tmp_path / "s.pdf").exists()


def test_a_command_prints_portuguese_sheets_without_qt(tmp_path):
    save(planned(street="Rua da Praia"), tmp_path / "d.mroute")
    script = "import sys; sys.modules['PySide6'] = None; from meterroute.cli.main import run; run()"
    subprocess.run(
        [sys.executable, "-c", script, "export", tmp_path / "d.mroute", "-o", tmp_path / "s.pdf"],
        env=os.environ | {"LANGUAGE": "pt_BR"},
        check=True,
    )
    assert "Siga para o leste pela Rua da Praia" in pdf_text(tmp_path / "s.pdf")
