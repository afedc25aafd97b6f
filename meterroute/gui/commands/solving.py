"""Starts, follows and stops a solve."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from meterroute.errors import InfeasibleError
from meterroute.gui.context import Context
from meterroute.gui.controls import action
from meterroute.gui.dialogs.compare import CompareDialog
from meterroute.gui.failures import show_failure
from meterroute.gui.jobs import run_job
from meterroute.gui.map.widget import MapWidget
from meterroute.gui.messages import ask, error_text
from meterroute.gui.solve_thread import SolveThread
from meterroute.gui.steps.solve_settings import SolveSettings
from meterroute.gui.wording import amount_text
from meterroute.model import Crew, District, Plan
from meterroute.planning.outlook import likely_shift_minutes
from meterroute.planning.workload import workload


class Solving(QObject):
    began = Signal()
    updated = Signal(object)  # a SolveUpdate
    solved = Signal()
    crew_too_small = Signal(str)

    def __init__(self, context: Context, map_widget: MapWidget) -> None:
        super().__init__(context.window)
        self._context, self._document, self._map = context, context.document, map_widget
        self.settings = SolveSettings()
        self.plan_made: Plan | None = None  # by the last solve
        self.solved_from: District | None = None
        self.left_untidy = self.was_stopped = False
        self._thread: SolveThread | None = None
        self._on_map: Plan | None = None
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self._follow)
        self.start = action(
            self, self.tr("&Solve"), lambda: self._begin(False), self.tr("Plan the routes from scratch"), "F5"
        )
        self.replan = action(
            self,
            self.tr("&Re-plan with few changes"),
            lambda: self._begin(True),
            self.tr("Start from this plan, and keep as many streets as possible with their reader and day"),
            "F6",
        )
        self.keep = action(
            self,
            self.tr("Re-plan, &keeping every street with its reader"),
            lambda: self._begin(True, keep_routes=True),
            self.tr("Only new streets are shared out. A route may run over its shift"),
        )
        self.stop = action(
            self,
            self.tr("S&top"),
            self._stop,
            self.tr("Stop and keep the best plan so far"),
            "Shift+F5",
            "stop",
        )
        self.compare = action(
            self,
            self.tr("&Compare crews…"),
            self._compare,
            self.tr("Solve for a few crew sizes, side by side"),
        )
        context.follow(self._enable)

    @property
    def is_tidying(self) -> bool:
        """Whether a solve is running that will draw territories afresh."""
        thread = self._thread
        return thread is not None and thread.options.tidiness > 0 and not thread.options.replan

    def keep_the_old_routes(self) -> None:
        """Takes back the last re-plan, and makes one that moves no street."""
        if self.solved_from and self._document.editable:
            self._begin(True, keep_routes=True, old_plan=self.solved_from.plan)

    def finish_now(self) -> None:
        """Stops a running solve and keeps its best plan, before the window closes."""
        self._stop()
        if thread := self._thread:
            run_job(
                self._context.window,
                self.tr("Stopping the search"),
                lambda progress: thread.wait(),
                writes=True,
            )
            self._end()

    def _enable(self) -> None:
        district, editable = self._document.district, self._document.editable
        self.start.setEnabled(editable)
        self.replan.setEnabled(editable and district.plan is not None and district.benchmark is None)
        self.keep.setEnabled(self.replan.isEnabled())
        self.compare.setEnabled(editable and bool(district.required))
        self.stop.setEnabled(self._document.busy)

    def _begin(self, replan: bool, keep_routes: bool = False, old_plan: Plan | None = None) -> None:
        district = self._document.district
        if old_plan:
            district = replace(district, plan=old_plan)
        options = replace(self.settings.options(district, replan), keep_routes=keep_routes)
        self._thread = SolveThread(district, options)
        self.was_stopped = False
        self._context.notices.clear()
        self._document.select(())
        self._document.choose_route(None)
        if not (replan and district.plan_is_current):
            self._map.bring_into_view(district.required)
        self._map.setFocus()  # or Qt would hand it from the button that is disabled to the first step
        self._document.set_busy(True)
        self.began.emit()
        self._thread.finished.connect(self._follow)
        self._thread.start()
        self._timer.start()

    def _stop(self) -> None:
        if thread := self._thread:
            thread.stop()
            self.was_stopped = True
            self.stop.setEnabled(False)
            self._map.rest()

    def _follow(self) -> None:
        if (thread := self._thread) is None:
            return
        finished = thread.isFinished()
        for update in thread.take_updates():
            self.updated.emit(update)
        if finished:
            self._end()
        elif not self.was_stopped and thread.best is not self._on_map and not self._map.is_drawing:
            self._on_map = thread.best
            self._map.show_plan(self._on_map)

    def _end(self) -> None:
        thread, self._thread, self._on_map = self._thread, None, None
        if thread is None:
            return
        self._timer.stop()
        thread.wait()
        if result := thread.result:
            self.plan_made, self.solved_from = result.plan, thread.district
            self.left_untidy = result.plan is not None and result.plan.tidiness < thread.options.tidiness
            self._document.edit(self.tr("Re-plan") if thread.options.replan else self.tr("Solve"), result)
        self._map.show_plan(None)
        self._document.set_busy(False)
        if result:
            self.solved.emit()
        elif isinstance(thread.error, InfeasibleError):
            self._explain(thread.error, thread.options.replan)
        elif thread.error:
            show_failure(self._context.window, thread.error)

    def _explain(self, error: InfeasibleError, replan: bool) -> None:
        window, district = self._context.window, self._document.district
        self._document.select(error.segments, zoom=True)
        if error.segments or district.crew.readers is None:
            show_failure(window, error)
            return
        self.crew_too_small.emit(error_text(error))
        offers = self._ways_out(replan)
        answer = ask(window, error_text(error), *offers, cancel=self.tr("Close"))
        if answer is not None:
            list(offers.values())[answer]()

    def _ways_out(self, replan: bool) -> dict[str, Callable[[], None]]:
        """What can be done at once about a crew that is too small."""
        district = self._document.district

        def again(text: str, crew: Crew) -> None:
            self._document.edit(text, replace(district, crew=crew))
            self._begin(replan)

        crew = district.crew
        more = partial(again, self.tr("Change readers"), replace(crew, readers=None))
        offers: dict[str, Callable[[], None]] = {self.tr("Use as many readers as it takes"): more}
        minutes = run_job(
            self._context.window, self.tr("Measuring the work"), lambda _: likely_shift_minutes(district)
        )
        if minutes:
            text = self.tr("Try a shift of {time}").format(time=amount_text(district, 60 * minutes))
            offers[text] = partial(again, self.tr("Change the shift"), replace(crew, shift_minutes=minutes))
        if replan and minutes:
            offers[self.tr("Allow overtime")] = self.keep.trigger
        return offers

    def _compare(self) -> None:
        district, window = self._document.district, self._context.window
        found = run_job(window, self.tr("Measuring the work"), lambda progress: workload(district))
        if found is None:
            return
        dialog = CompareDialog(
            window, district, self.settings.options(district), max(1, found.fewest_readers)
        )
        if dialog.run() and dialog.chosen:
            self._document.edit(self.tr("Use a compared crew"), dialog.chosen)
            self.solved.emit()
