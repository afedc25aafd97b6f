import ast
import os
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest
from PySide6.QtCore import QLocale, QTranslator
from PySide6.QtGui import QAction

from meterroute import language
from meterroute.gui.shell import system_check, translation
from meterroute.gui.shell.app import main
from meterroute.gui.shell.help_boxes import show_keys
from meterroute.gui.tables.rows import RowTable
from meterroute.gui.widgets.theme import DARK, LIGHT
from tests.districts import grid_district
from tests.gui.planner import cells

FIRST_WINDOW = """
import sys
from PySide6.QtWidgets import QApplication
from meterroute.gui.state.preferences import Preferences
from meterroute.gui.shell.window import MainWindow

app = QApplication([])
MainWindow(Preferences()).show()
print(*sorted({"matplotlib", "numba", "scipy", "pandas", "shapely"} & set(sys.modules)))
"""
TRANSLATED = """<TS version="2.1" language="pt_BR">
<context><name></name><message><source>Cancel</source><translation>Cancelar</translation></message></context>
<context><name>StreetsPanel</name><message><source>Streets</source><translation>Ruas</translation></message></context>
</TS>"""


def test_the_start_screen_needs_no_heavy_library():
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    ran = subprocess.run(
        [sys.executable, "-c", FIRST_WINDOW], env=environment, capture_output=True, check=True
    )
    assert ran.stdout.strip() == b""


def test_a_missing_library_is_named_by_its_package(monkeypatch, capsys):
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setattr(system_check, "_loads", lambda library: "icccm" not in library)
    assert main(None) == 2
    message = capsys.readouterr().err
    assert "apt install libxcb-icccm4\n" in message
    assert "dnf install xcb-util-wm\n" in message
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    assert system_check.missing_libraries_message() == ""


def test_the_window_fits_a_small_laptop(on_grid):
    for step in range(1, 6):
        on_grid.go_to(step)
        smallest = on_grid.window.minimumSizeHint()
        assert smallest.width() <= 1366
        assert smallest.height() <= 680


def test_every_text_is_a_literal_that_lupdate_can_extract():
    for path in Path(translation.__file__).parents[1].rglob("*.py"):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        in_f_strings = {
            id(inner) for node in nodes if isinstance(node, ast.JoinedStr) for inner in ast.walk(node)
        }
        for node in nodes:
            if isinstance(node, ast.Call) and ast.unparse(node.func) in ("tr", "self.tr"):
                assert isinstance(node.args[0], ast.Constant), (path, node.lineno)
                assert id(node) not in in_f_strings, (path, node.lineno)


def test_no_two_actions_share_a_shortcut(on_grid):
    keys = [key.toString() for each in on_grid.window.findChildren(QAction) for key in each.shortcuts()]
    assert [key for key, count in Counter(keys).items() if key and count > 1] == []


def test_tab_goes_down_the_panel_and_on_to_the_map(on_grid):
    on_grid.go_to(3)
    work, crew = on_grid.work, on_grid.work.crew
    expected = [crew.readers, crew.days, crew.shift, crew.travel, crew.speed, work.steps.next]
    expected += [work.pane.search, work.pane.map, work.segment_table.table]
    chain = [work.steps.buttons[2]]
    while (following := chain[-1].nextInFocusChain()) is not chain[0]:
        chain.append(following)
    assert [each for each in chain if each in expected] == expected


def test_the_map_follows_the_theme(on_grid):
    on_grid.window.preferences.choose("theme", "dark")
    assert on_grid.work.pane.map.view.dark
    on_grid.window.preferences.choose("theme", "light")
    assert not on_grid.work.pane.map.view.dark


@pytest.mark.parametrize("colours", [LIGHT, DARK], ids=["light", "dark"])
def test_text_has_the_contrast_that_wcag_asks_for(colours):
    def luminance(name):
        parts = [each / 255 for each in bytes.fromhex(colours[name][1:])]
        linear = [each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in parts]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]

    pairs = [(ink, paper) for ink in ("text", "muted", "accent") for paper in ("window", "base", "tint")]
    for pair in [*pairs, ("on_accent", "accent"), ("good", "good_tint"), ("warning", "warning_tint")]:
        darker, lighter = sorted(map(luminance, pair))
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5, pair


def test_a_translation_reaches_the_window_and_the_layers_under_it(planner, qapp, tmp_path, monkeypatch):
    compiler = shutil.which("pyside6-lrelease", path=Path(sys.executable).parent) or "pyside6-lrelease"
    (tmp_path / "meterroute_pt_BR.ts").write_text(TRANSLATED, encoding="utf-8")
    subprocess.run([compiler, tmp_path / "meterroute_pt_BR.ts"], check=True, capture_output=True)
    monkeypatch.setattr(translation, "TRANSLATIONS", tmp_path)
    try:
        translation.install_translation(qapp, "en")
        assert language.tr("Cancel") == "Cancel"
        translation.install_translation(qapp, "pt_BR")
        assert (language.tr("Cancel"), language.tr("Not translated")) == ("Cancelar", "Not translated")
        planner.open(grid_district())
        assert planner.work.streets.title == "Ruas"
        assert list(translation.languages()) == ["en", "pt_BR"]
    finally:
        for each in qapp.findChildren(QTranslator):
            qapp.removeTranslator(each)
        language.install(str)
        QLocale.setDefault(QLocale.system())


def test_help_lists_the_shortcuts_of_the_menus(on_grid):
    def look(dialog):
        listed = cells(dialog.findChild(RowTable))
        assert ["Solve", "F5"] in listed and ["Print the sheets", "Ctrl+P"] in listed
        dialog.ok.click()

    on_grid.expect(look)
    show_keys(on_grid.window)
