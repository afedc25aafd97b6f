"""Starts, follows and stops a solve."""

from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from meterroute.errors import InfeasibleError, InputError
from meterroute.gui.commands.current_routes import CurrentRoutes
from meterroute.gui.commands.remedies import choose_remedy
from meterroute.gui.dialogs.crew.compare import CompareDialog
from meterroute.gui.map.widget import MapWidget
from meterroute.gui.shell.failures import show_failure
from meterroute.gui.state.context import Context, ready_to_show
from meterroute.gui.state.jobs import run_job
from meterroute.gui.state.solve_thread import SolveThread
from meterroute.gui.steps.may_change import MayChange
from meterroute.gui.steps.solve_settings import SolveSettings
from meterroute.gui.widgets.controls import action
from meterroute.gui.widgets.messages import ask
from meterroute.model import District, Plan
from meterroute.planning.current.codes import has_current_routes
from meterroute.planning.current.crew import with_listed_crew
from meterroute.planning.estimates.workload import workload
from meterroute.planning.replanning.absences import days_to_cover, usual_readers
from meterroute.planning.solving.options import SolveOptions
from meterroute.planning.solving.remedies import remedied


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
        self.solved_with = SolveOptions()
        self._before: District | None = None  # the document's, while the map shows it cut for a solve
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
            self.tr("Start from this plan, and move a street only where the crew or the shift calls for it"),
            "F6",
        )
        self.keep = action(
            self,
            self.tr("Re-plan, &keeping every street with its reader"),
            lambda: self._begin(True, keep_routes=True),
            self.tr("Only new streets are shared out. A route may run over its shift"),
        )
        self.may_change, self.current_routes = MayChange(), CurrentRoutes(context, map_widget)
        self.improve = action(
            self,
            self.tr("&Improve the current routes"),
            self._improve,
            self.tr("Start from the routes that the meter list names"),
            "F7",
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
        options = self._thread.options if self._thread else None
        return options is not None and options.tidiness > 0 and not (options.replan or options.from_current)

    def keep_the_old_routes(self) -> None:
        """Takes back the last re-plan, and makes one that moves no street."""
        if self.solved_from and self._document.editable:
            district = replace(self._document.district, plan=self.solved_from.plan)
            self._run(replace(self.solved_with, keep_routes=True), district)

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
        self.replan.setEnabled(editable and district.plan is not None and district.rules.timed)
        self.keep.setEnabled(self.replan.isEnabled() and not district.radio.on)
        self.improve.setEnabled(editable and has_current_routes(district) and not district.radio.on)
        self.compare.setEnabled(editable and bool(district.required))
        self.stop.setEnabled(self._document.busy)

    def _begin(self, replan: bool, keep_routes: bool = False) -> None:
        if replan and not self._settle_stand_ins():
            return
        district = self._document.district
        only_days = days_to_cover(district) if replan else frozenset()
        options = self.settings.options(district, replan)
        self._run(replace(options, keep_routes=keep_routes, only_days=only_days))

    def _improve(self) -> None:
        """The crew is the list's, unless the planner has had the list's crew and changed it since."""
        district = self._document.district
        if not (district.plan and district.plan.from_current):
            try:
                district = with_listed_crew(district)
            except InputError as error:
                show_failure(self._context.window, error)
                return
        self._run(self.may_change.applied(self.settings.options(district)), district)

    def _settle_stand_ins(self) -> bool:
        """Asks whether they stay, now that everyone is back. False if the planner cancels."""
        district = self._document.district
        if (usual := usual_readers(district)) is None:
            return True
        question = self.tr(
            "Everyone is back. The crew had {usual} readers before, and has {now} with the stand-ins."
        )
        answers = self.tr("Back to {usual} readers"), self.tr("Keep {now} readers")
        texts = (each.format(usual=usual, now=district.crew.readers) for each in (question, *answers))
        answer = ask(self._context.window, *texts)
        if answer == 0:
            crew = replace(district.crew, readers=usual)
            self._document.edit(self.tr("Change readers"), replace(district, crew=crew))
        return answer is not None

    def _run(self, options: SolveOptions, district: District | None = None) -> None:
        from meterroute.planning.solving.solve import cut_for

        given, window = district or self._document.district, self._context.window
        district = run_job(
            window, self.tr("Measuring the work"), lambda _: ready_to_show(cut_for(given, options))
        )
        if district is None:
            return
        self._before = self._document.district
        self._thread = SolveThread(district, options)
        self.was_stopped = False
        self._context.notices.clear()
        self._document.select(())
        self._document.choose_route(None)
        if not (options.replan and district.plan_is_current):
            self._map.bring_into_view(district.required)
        self._map.setFocus()  # or Qt would hand it from the button that is disabled to the first step
        self._document.set_busy(True)
        self._document.show(district)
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
        self._map.show_plan(None)
        self._document.show(self._before or thread.district)
        if result := thread.result:
            self.plan_made, self.solved_from, self.solved_with = result.plan, thread.district, thread.options
            self.left_untidy = result.plan is not None and result.plan.tidiness < thread.options.tidiness
            self._document.edit(self.tr("Re-plan") if thread.options.replan else self.tr("Solve"), result)
        self._document.set_busy(False)
        if result:
            self.solved.emit()
        elif isinstance(thread.error, InfeasibleError):
            self._explain(thread.error, thread.district, thread.options)
        elif thread.error:
            show_failure(self._context.window, thread.error)

    def _explain(self, error: InfeasibleError, cut: District, failed: SolveOptions) -> None:
        window, district = self._context.window, self._document.district
        wholes = {cut.streets[each].whole_id for each in error.segments}
        self._document.select((each.id for each in district.streets if each.whole_id in wholes), zoom=True)
        if not error.remedies:
            show_failure(window, error)
            return
        self.crew_too_small.emit(str(error))
        if remedy := choose_remedy(window, district, error, failed):
            changed, options = remedied(district, failed, remedy)
            self._document.edit(self.tr("Change the crew"), changed)
            self._run(options)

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
