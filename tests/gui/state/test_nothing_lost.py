import os
import subprocess
import sys
import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from meterroute.errors import Cancelled
from meterroute.gui.shell.failures import SafetyNet, log_path
from meterroute.gui.state.autosave import recoveries
from meterroute.gui.state.jobs import ProgressDialog, run_job
from meterroute.store.mroute import open_district, save_district
from tests.districts import grid_district

KILLED = """
import os
from dataclasses import replace
from PySide6.QtWidgets import QApplication
from meterroute.gui.state.autosave import Autosave
from meterroute.gui.state.document import Document
from tests.districts import grid_district

app, document = QApplication([]), Document()
autosave = Autosave(document)
document.open(grid_district(), None)
document.edit("", replace(document.district, required=frozenset([4])))
autosave.save_now()
autosave.wait()
os._exit(9)
"""


@pytest.fixture
def on_file(planner, tmp_path):
    """With a saved district open, and one change to it."""
    save_district(grid_district(), tmp_path / "grid.mroute")
    planner.window.opening.open_path(tmp_path / "grid.mroute")
    planner.document.select([1])
    planner.work.marking.release.trigger()
    return planner


def test_closing_with_changes_asks_and_can_be_called_off(on_file):
    on_file.expect("Cancel", "Discard the changes")
    assert not on_file.window.close()
    assert on_file.window.close()
    assert 1 in open_district(on_file.document.path).required


def test_a_save_that_fails_keeps_the_window_open(on_file, tmp_path):
    on_file.document.path = tmp_path / "gone" / "grid.mroute"
    (tmp_path / "gone").write_text("a file, not a folder", encoding="utf-8")
    on_file.expect("Save", "OK")
    assert not on_file.window.close()
    assert "grid.mroute" in on_file.told[1]
    assert on_file.document.modified


def test_a_broken_file_leaves_the_open_district_alone(on_file, tmp_path):
    before = on_file.district
    (tmp_path / "cut.mroute").write_bytes((tmp_path / "grid.mroute").read_bytes()[:200])
    on_file.expect("OK")
    on_file.window.opening.open_path(tmp_path / "cut.mroute")
    assert "cut.mroute is damaged" in on_file.told[0]
    assert on_file.district is before
    assert on_file.document.modified


def test_a_change_on_disk_is_noticed_and_not_overwritten_unasked(on_file, qtbot):
    path = on_file.document.path
    save_district(replace(grid_district(), name="Theirs"), path)
    qtbot.waitUntil(lambda: on_file.sees("has been changed on disk"))
    on_file.expect("Cancel", "Discard the changes")
    on_file.window.saving.save.trigger()
    assert open_district(path).name == "Theirs"
    on_file.press("Reload")
    assert on_file.district.name == "Theirs"


def test_reloading_after_a_save_shows_what_was_saved(on_file):
    on_file.expect("Save")
    on_file.window.opening.open_path(on_file.document.path)
    assert 1 not in on_file.district.required


def test_our_own_save_is_no_change_on_disk(on_file):
    on_file.window.saving.save.trigger()
    on_file.window.saving.disk.check()
    assert not on_file.sees("changed on disk")
    assert 1 not in open_district(on_file.document.path).required


def test_the_recovery_copy_is_private_to_its_window_and_goes_with_a_save(on_file, state_folder):
    autosave = on_file.window.saving.autosave
    autosave.save_now()
    autosave.wait()
    assert len(list(state_folder.glob("recovery/*.mroute"))) == 1
    assert recoveries() == []
    on_file.window.saving.save.trigger()
    autosave.wait()
    assert list(state_folder.glob("recovery/*.mroute")) == []


def test_work_is_recovered_after_the_process_dies(planner, state_folder):
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    assert subprocess.run([sys.executable, "-c", KILLED], env=environment, check=False).returncode == 9
    planner.expect("Later", "Recover")
    assert not planner.window.opening.offer_recovery()
    assert planner.window.opening.offer_recovery()
    assert planner.district.required == {4}
    assert planner.document.modified
    planner.window.saving.autosave.wait()
    assert recoveries() == []
    assert len(list(state_folder.glob("recovery/*.mroute"))) == 1


def test_an_unexpected_error_in_a_job_is_logged_and_the_district_survives(on_file):
    before = on_file.district
    on_file.expect("OK")
    assert not on_file.window.context.apply("Divide", lambda district: 1 / 0)
    assert str(log_path()) in on_file.told[0]
    assert "ZeroDivisionError" in log_path().read_text(encoding="utf-8")
    assert on_file.district is before


def test_an_error_on_any_thread_gives_a_dialog(planner, qtbot, monkeypatch):
    for module in (sys, threading):
        monkeypatch.setattr(module, "excepthook", module.excepthook)
    SafetyNet(planner.window).install()
    planner.expect("OK", "OK")
    threading.Thread(target=lambda: {}["on a thread"]).start()
    qtbot.waitUntil(lambda: len(planner.told) == 1)
    QTimer.singleShot(50, lambda: {}["in a slot"])
    qtbot.waitUntil(lambda: len(planner.told) == 2)
    log = log_path().read_text(encoding="utf-8")
    assert "KeyError: 'on a thread'" in log
    assert "KeyError: 'in a slot'" in log


def test_cancel_stops_a_slow_job(planner):
    stopped = threading.Event()

    def endless(progress):
        try:
            while not stopped.wait(0.01):
                progress("Working", None)
        except Cancelled:
            stopped.set()
            raise

    def cancel():
        if isinstance(dialog := QApplication.activeModalWidget(), ProgressDialog):
            planner.press("Cancel", dialog)

    timer = QTimer(interval=10, timeout=cancel)
    timer.start()
    assert run_job(planner.window, "Slow", endless) is None
    timer.stop()
    assert stopped.wait(30)
    assert planner.told == []
