"""The hours of work against the hours available, kept up to date in the background."""

from concurrent.futures import Future, ThreadPoolExecutor

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from meterroute.gui.state.context import Context
from meterroute.gui.state.totals import totals_of
from meterroute.gui.steps.islands import IslandWarning
from meterroute.gui.widgets.controls import button, column, label, say, set_look
from meterroute.gui.widgets.wording import amount_text, count_text
from meterroute.model import District
from meterroute.planning.estimates.likely import Estimate, estimate
from meterroute.planning.estimates.workload import Workload

_PAUSE_MILLISECONDS = 150  # the window repaints first, or each of its calls would wait for the worker


class WorkloadGauge(QWidget):
    measured = Signal()
    _computed = Signal(object)  # the Future

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._document = context.document
        self.workload: Workload | None = None
        self._worker = ThreadPoolExecutor(1, "workload")
        self._latest: Future[Estimate] | None = None
        self.hours = label()
        self._bar = QProgressBar(textVisible=False, maximum=100)
        self.verdict = label()
        self._show_faults = button(self.tr("Show these streets"), self._select_faults, "link")
        self._show_faults.hide()
        self._islands = IslandWarning(context)
        self.setLayout(column(self.hours, self._bar, self.verdict, self._show_faults, self._islands))
        self._computed.connect(self._show, Qt.ConnectionType.QueuedConnection)
        self._pause = QTimer(self, interval=_PAUSE_MILLISECONDS, singleShot=True)
        self._pause.timeout.connect(self._measure)
        self._document.changed.connect(self._outdate)

    def stop(self) -> None:
        self._latest = None
        self._document.changed.disconnect(self._outdate)
        self._pause.stop()
        self._worker.shutdown(cancel_futures=True)

    def show_shortfall(self, reason: str) -> None:
        """A solve has found that the crew is too small."""
        self._say(reason, "warning")

    def _outdate(self) -> None:
        if self._latest:
            self._latest.cancel()
        self._latest = None
        self._pause.start()

    def _measure(self) -> None:
        self._latest = self._worker.submit(estimate, self._document.district)
        self._latest.add_done_callback(self._computed.emit)

    def _show(self, computed: "Future[Estimate]") -> None:
        if computed is not self._latest:
            return
        district = self._document.district
        found, deadhead, likely = computed.result()
        self.workload, needed = found, found.work_seconds + deadhead
        self.hours.setText(self._hours_text(district, found, deadhead))
        self._bar.setVisible(bool(found.available_seconds))
        if found.available_seconds:
            self._bar.setValue(min(100, round(100 * needed / found.available_seconds)))
        is_tight = found.available_seconds is not None and needed > found.available_seconds
        if district.plan_is_current and not any(each.over_shift for each in totals_of(district).values()):
            is_tight, verdict = False, self.tr("It fits: the plan in step 4 is for this crew.")
        elif not district.rules.timed:
            verdict = self.tr("Fewest readers that could do it: {count}.")
        elif district.plan_is_current:
            is_tight, verdict = True, self.tr("The plan in step 4 is for this crew, and has overtime.")
        elif district.crew.away:
            verdict = self.tr("It may not fit without those who are away.") if is_tight else ""
        elif is_tight:
            verdict = self.tr("It may not fit. At least {count} readers are needed, and probably {likely}.")
        else:
            verdict = self.tr("Readers needed: at least {count}, probably {likely}. A solve will tell.")
        if found.problem:
            verdict = self.tr("With the way between streets, probably {likely} readers are needed.")
            verdict = verdict if likely > found.fewest_readers else ""
        verdict = verdict.format(count=count_text(found.fewest_readers), likely=count_text(likely))
        self._say(f"{found.problem} {verdict}".strip(), "warning" if found.problem or is_tight else "good")
        self._show_faults.setVisible(bool(found.faulty_segments))
        self._islands.describe(None if found.problem else district)
        self.measured.emit()

    def _say(self, verdict: str, look: str) -> None:
        set_look(self._bar, look)
        say(self.verdict, verdict, look)

    def _hours_text(self, district: District, found: Workload, deadhead: float) -> str:
        work, available = (amount_text(district, each or 0) for each in found[:2])
        if not district.rules.timed:
            lines = [self.tr("Demand: {work}."), self.tr("Capacity: {available}.")]
        else:
            lines = [self.tr("Work: {work}."), self.tr("Available: {available}.")]
        if district.radio.on:
            lines[0] = self.tr("Stops: {work}. A solve will tell the driving.")
        if deadhead:
            lines.insert(1, self.tr("Between streets: roughly {walks}."))
        text = "\n".join(lines if found.available_seconds else lines[:-1])
        return text.format(
            work=work, available=available, walks=amount_text(district, float(f"{deadhead / 60:.2g}") * 60)
        )

    def _select_faults(self) -> None:
        if self.workload:
            known = self._document.district.streets.index.keys()  # the work was measured on fresh cuts
            self._document.select(known & self.workload.faulty_segments, zoom=True)
