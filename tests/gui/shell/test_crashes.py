import gc
import subprocess
import sys
import time

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.state.jobs import QUICK_SECONDS, ProgressDialog, run_job


class SlowDialog(Dialog):
    """Its job refers to it, so the progress dialog comes to hold the last reference."""

    def finish(self):
        return run_job(self, "Slow", lambda progress: time.sleep(3 * QUICK_SECONDS) or self.isModal())


def test_a_dialog_whose_job_showed_progress_is_not_deleted_by_its_own_child(planner):
    dialog = SlowDialog(planner.window, "Slow")
    dialog.arrange()
    planner.expect(lambda shown: shown.ok.click())
    assert dialog.run()
    assert not dialog.findChildren(ProgressDialog)
    del dialog
    gc.collect()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def test_a_crash_of_the_process_leaves_a_log(state_folder):
    program = "from meterroute.gui.shell.failures import *; log_crashes(); faulthandler._sigsegv()"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, check=False).returncode
    assert 'File "<string>", line 1' in (state_folder / "crash.log").read_text()
