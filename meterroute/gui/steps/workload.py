"""The hours of work against the hours available, kept up to date in the background."""

from concurrent.futures import Future, ThreadPoolExecutor

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from meterroute.gui.context import Context
from meterroute.gui.controls import button, column, label, say, set_look
from meterroute.gui.wording import amount_text, count_text
from meterroute.model import District
from meterroute.planning.workload import Workload, workload

_PAUSE_MILLISECONDS = 150  # the window repaints first, or each of its calls would wait for the worker


class WorkloadGauge(QWidget):
    measured = Signal()
    _computed = Signal(object)  # the Future

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._document = context.document
        self.workload: Workload | None = None
        self._worker = ThreadPoolExecutor(1, "workload")
        self._latest: Future[Workload] | None = None
        self.hours = label()
        self._bar = QProgressBar(textVisible=False, maximum=100)
        self.verdict = label()
        self._show_faults = button(self.tr("Show these streets"), self._select_faults, "link")
        self._show_faults.hide()
        self.setLayout(column(self.hours, self._bar, self.verdict, self._show_faults))
        self._computed.connect(self._show, Qt.ConnectionType.QueuedConnection)
        self._pause = QTimer(self, interval=_PAUSE_MILLISECONDS, singleShot=True)
        self._pause.timeout.connect(self._measure)
        self._document.changed.connect(self._outdate)

    def stop(self) -> None:
        self._latest = None
        self._document.changed.disconnect(self._outdate)
        self._pause.stop()
        self._worker.shutdown(cancel_futures=True)

    def _outdate(self) -> None:
        if self._latest:
            self._latest.cancel()
        self._latest = None
        self._pause.start()

    def _measure(self) -> None:
        self._latest = self._worker.submit(workload, self._document.district)
        self._latest.add_done_callback(self._computed.emit)

    def _show(self, computed: "Future[Workload]") -> None:
        if computed is not self._latest:
            return
        district = self._document.district
        self.workload = found = computed.result()
        self.hours.setText(self._hours_text(district, found))
        self._bar.setVisible(bool(found.available_seconds))
        if found.available_seconds:
            self._bar.setValue(min(100, round(100 * found.work_seconds / found.available_seconds)))
        look = "warning" if found.problem else "good"
        set_look(self._bar, look)
        fewest = self.tr("Fewest readers that could do it: {count}.")
        if district.benchmark is None:
            fewest += " " + self.tr("The walks between streets may call for more.")
        say(self.verdict, found.problem or fewest.format(count=count_text(found.fewest_readers)), look)
        self._show_faults.setVisible(bool(found.faulty_segments))
        self.measured.emit()

    def _hours_text(self, district: District, found: Workload) -> str:
        work, available = (amount_text(district, each or 0) for each in found[:2])
        if district.benchmark:
            text = self.tr("Demand: {work}. Capacity: {available}.")
            alone = self.tr("Demand: {work}.")
        else:
            text = self.tr("Work: {work}, plus the walks between streets.\nAvailable: {available}.")
            alone = self.tr("Work: {work}, plus the walks between streets.")
        return (text if found.available_seconds else alone).format(work=work, available=available)

    def _select_faults(self) -> None:
        if self.workload:
            self._document.select(self.workload.faulty_segments, zoom=True)
