"""Runs a slow action off the window's thread, with progress and Cancel."""

import threading
from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from meterroute.errors import Cancelled
from meterroute.gui.shell.failures import show_failure
from meterroute.gui.shell.warm_up import importing
from meterroute.gui.widgets.controls import button, column, label, row
from meterroute.gui.widgets.messages import run_once
from meterroute.progress import Progress

T = TypeVar("T")

QUICK_SECONDS = 0.08  # a job that ends sooner shows no dialog


class Job(threading.Thread, Generic[T]):
    def __init__(self, work: Callable[[Progress], T]) -> None:
        super().__init__(name="job", daemon=True)
        self._work = work
        self.stage = ""
        self.share: float | None = None
        self.cancelled = False
        self.result: T | None = None
        self.error: BaseException | None = None

    def run(self) -> None:
        try:
            with importing:
                self._report("", None)
            self.result = self._work(self._report)
        except BaseException as error:
            self.error = error

    def _report(self, stage: str, share: float | None) -> None:
        if self.cancelled:
            raise Cancelled
        self.stage, self.share = stage, share


def run_job(
    parent: QWidget, title: str, work: Callable[[Progress], T], writes: bool = False, about: str = ""
) -> T | None:
    """What `work` returns; or None if it was cancelled, or failed and the planner was told why.

    Cancel returns at once and leaves the thread to end alone, unless the job `writes` files: then it waits,
    so that the planner knows what is on the disk. `about` is shown under the title.
    """
    job = Job(work)
    job.start()
    job.join(QUICK_SECONDS)
    if job.is_alive():
        run_once(ProgressDialog(parent, title, job, writes, about))
    if job.cancelled and not writes:
        return None
    if job.error:
        show_failure(parent, job.error)
    return job.result


class ProgressDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, job: Job, writes: bool, about: str = "") -> None:
        super().__init__(parent)
        self._job, self._writes = job, writes
        self.setWindowTitle("meterroute")
        self.setMinimumWidth(420)
        self._stage = label(look="muted")
        self._bar = QProgressBar(textVisible=False, maximum=0)
        self._cancel = button(self.tr("Cancel"), self.reject)
        explanation = label(about)
        parts = label(title, "strong"), explanation, self._bar, self._stage, row(None, self._cancel)
        self.setLayout(column(*parts, margin=16, spacing=10))
        explanation.setVisible(bool(about))
        self._timer = QTimer(self, interval=40)
        self._timer.timeout.connect(self._follow)
        self._timer.start()

    def reject(self) -> None:
        self._job.cancelled = True
        self._cancel.setEnabled(False)
        if not self._writes:
            self._timer.stop()
            super().reject()

    def _follow(self) -> None:
        job = self._job
        if not job.is_alive():
            self._timer.stop()
            self.accept()
            return
        share = job.share
        self._stage.setText(self.tr("Stopping…") if job.cancelled else job.stage)
        self._bar.setMaximum(0 if share is None else 1000)
        self._bar.setValue(round(1000 * (share or 0)))
