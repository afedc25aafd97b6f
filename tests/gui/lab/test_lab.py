import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from meterroute.bench.catalogue import shipped_entries
from meterroute.gui.lab import LabDialog
from meterroute.gui.state import jobs
from tests.bench.literature import literature  # noqa: F401

LONG_ENOUGH_TO_COMPILE_MILLISECONDS = 600_000


@pytest.fixture
def lab(qtbot, tmp_path, monkeypatch):
    monkeypatch.setenv("METERROUTE_STATE", str(tmp_path / "state"))

    def show(suite):
        dialog = LabDialog()
        qtbot.addWidget(dialog)
        dialog.browser.use_folder(tmp_path / "data")
        dialog.browser.sets.setCurrentIndex(dialog.browser.sets.findData(suite))
        dialog.show()
        return dialog

    return show


def cells(table, row):
    model = table.model()
    return [model.index(row, column).data() for column in range(model.columnCount())]


def test_a_set_lists_its_sizes_and_published_results(lab):
    table = lab("oegl").browser.table
    assert table.model().rowCount() == 72
    assert cells(table, 1) == ["egl-e1-A", "6", "77", "98", "51", "1701", "1708"]


def test_a_set_from_a_depot_has_a_plain_title_and_names_the_source_of_its_costs(lab):
    browser = lab("gdb").browser
    assert browser.sets.currentText() == "Small graphs, from a depot: 23 cases (gdb)"
    assert cells(browser.table, 7) == ["gdb8", "27", "46", "46", "358", "348"]
    assert browser.table.model().columns[-1].title == "Optimum"
    assert any("CARPData.jl (2021)" in each.text() for each in browser.findChildren(QLabel))


def test_only_the_methods_that_cover_a_case_can_race(lab):
    boxes = lab("mval").race.methods
    assert [name for name, box in boxes.items() if box.isEnabled()] == ["ga", "matheuristic", "exact"]


def test_a_shipped_case_opens_with_its_crew(lab, qtbot):
    dialog = lab("")
    dialog.browser.table.selectRow(1)
    with qtbot.waitSignal(dialog.open_requested) as opened:
        qtbot.mouseClick(dialog.open_case, Qt.MouseButton.LeftButton)
    case = shipped_entries()[1].case
    assert (opened.args[0].name, opened.args[0].crew.readers) == (case.instance, case.readers)


def test_a_missing_file_is_told_and_the_lab_stays_open(lab, monkeypatch):
    told = []
    monkeypatch.setattr(jobs, "show_failure", lambda parent, error: told.append(str(error)))
    dialog = lab("ogdb")
    dialog.open_case.click()
    assert "gdb1.dat" in told[0]
    assert dialog.isVisible()


@pytest.mark.usefixtures("literature")
def test_a_race_draws_a_curve_for_each_method_above_the_bound(lab, qtbot):
    dialog = lab("stars")
    panel = dialog.race
    for name, box in panel.methods.items():
        box.setChecked(name in ("ga", "exact"))
    panel.start.click()
    qtbot.waitUntil(lambda: not panel.running, timeout=LONG_ENOUGH_TO_COMPILE_MILLISECONDS)
    ends = {line.get_label(): line.get_ydata()[-1] for line in panel.curves.axes.lines}
    assert ends == {
        "Our genetic algorithm": 13,
        "Ours, then an exact search": 13,
        "the papers' best": 14,
        "proven lower bound": 13,
    }
    assert cells(panel.standings, 1)[:2] == ["Ours, then an exact search", "13"]
    with qtbot.waitSignal(dialog.open_requested) as opened:
        panel.open_winner.click()
    assert opened.args[0].plan.cost == 13


def test_closing_the_lab_stops_its_race(lab, qtbot):
    dialog = lab("")
    dialog.race.seconds.setValue(3600)
    dialog.race.start.click()
    dialog.reject()
    qtbot.waitUntil(lambda: not dialog.race.running, timeout=LONG_ENOUGH_TO_COMPILE_MILLISECONDS)
    assert dialog.race.race.lanes[-1].solved is None
