"""Step 4: solve, watch, and read the result."""

from functools import partial

from PySide6.QtWidgets import QProgressBar

from meterroute.gui.commands.adjusting import Adjusting
from meterroute.gui.commands.solving import Solving
from meterroute.gui.state.context import Context
from meterroute.gui.state.totals import totals_of
from meterroute.gui.steps.convergence import ConvergencePlot
from meterroute.gui.steps.outcome import Outcome
from meterroute.gui.steps.panel import Panel
from meterroute.gui.widgets.controls import action_button, column, group, label, row, say, set_look
from meterroute.gui.widgets.wording import amount_text, count_text
from meterroute.model import District, Plan
from meterroute.planning.current.codes import has_current_routes
from meterroute.planning.estimates.islands import small_islands
from meterroute.planning.itinerary.wording import route_list, travel_text
from meterroute.planning.radio.heard import hearing_of
from meterroute.planning.solving.options import SolveUpdate


class SolvePanel(Panel):
    def __init__(self, context: Context, solving: Solving, adjusting: Adjusting) -> None:
        super().__init__(context, self.tr("Solve"))
        self._solving, self._settings = solving, solving.settings
        self.start = action_button(solving.start, "primary")
        self.replan = action_button(solving.replan, text=self.tr("Re-plan"))
        self.improve = action_button(solving.improve, "primary")
        self._from_current = group(column(solving.may_change, self.improve))
        self.stop = action_button(solving.stop)
        self.limit = label(look="muted")
        self.stage = label(look="muted")
        self._bar = QProgressBar(textVisible=False)
        self._running = group(column(self._bar, self.stage))
        self.plot = ConvergencePlot()
        self.outcome = Outcome(context, solving)
        self._adjust = group(
            column(
                label(self.tr("Choose a route in the table to see its directions and play them."), "muted"),
                label(self.tr("To adjust the plan, select streets on the map:"), "muted"),
                row(
                    action_button(adjusting.move, text=self.tr("Move to…")),
                    action_button(adjusting.pin, text=self.tr("Pin…")),
                ),
            )
        )
        self.arrange(
            self.tr("Plan the routes"),
            *(
                self._settings,
                self._from_current,
                row(self.start, self.replan, self.stop),
                self.limit,
                self._running,
            ),
            *(self.outcome, self.plot, self._adjust, self._settings.advanced),
        )
        self._settings.changed.connect(self.refresh)
        solving.began.connect(self._begin)
        solving.updated.connect(self._follow)
        self.document.opened.connect(self._start_afresh)

    def refresh(self) -> None:
        district, busy = self.document.district, self.document.busy
        plan = district.plan if district.plan_is_current and not busy else None
        has_routes = has_current_routes(district) and not district.radio.on
        self._from_current.setVisible(has_routes and not busy)
        self._settings.name_the_travel(district)
        self._settings.setVisible(self._settings.tidies(district))
        for each in (self._settings, self._settings.advanced):
            each.setEnabled(not busy)
        self.start.setVisible(not busy)
        self.start.setText(self.tr("Solve afresh") if district.plan or has_routes else self.tr("Solve"))
        can_replan = district.plan is not None and district.rules.timed
        self.replan.setVisible(can_replan and not busy)
        to_improve = has_routes and (district.plan is None or district.plan.from_current == "order")
        set_look(self.improve, "primary" if to_improve else "")
        set_look(self.start, "" if plan or can_replan or to_improve else "primary")
        set_look(self.replan, "" if plan or to_improve else "primary")
        self.stop.setVisible(busy)
        self._running.setVisible(busy)
        limit = self.tr("The search takes up to {seconds} s. You can stop it sooner and keep the best plan.")
        if busy and self._solving.is_tidying:
            limit += " " + self.tr(
                "The shortest routes come first. Making them tidy then adds a little time."
            )
        if busy and self.document.routes:
            limit += " " + self.tr("Meanwhile, the table shows the earlier plan.")
        say(
            self.limit,
            "" if plan else limit.format(seconds=count_text(self._settings.limit_seconds(district))),
        )
        self.plot.setVisible(busy or (plan is not None and plan is self._solving.plan_made))
        self._adjust.setVisible(plan is not None and district.rules.timed)
        self.outcome.describe(district, plan)
        self._summarise(district, plan)

    @property
    def may_be_left(self) -> bool:
        return self.document.district.plan is not None and not self.document.busy

    def _summarise(self, district: District, plan: Plan | None) -> None:
        if self.document.busy:
            self.report(self.tr("Solving…"), False)
        elif plan is None:
            is_old = district.plan is not None
            self.report(self.tr("Out of date") if is_old else self.tr("No plan yet"), False, alert=is_old)
        elif over := [key for key, each in totals_of(district).items() if each.over_shift]:
            self.report(
                self.tr("Too long: {routes}").format(routes=route_list(district, over)), True, alert=True
            )
        elif district.radio.on and (unheard := hearing_of(district).unheard):
            text = self.tr("Meters out of range: {count}").format(count=count_text(len(unheard)))
            self.report(text, True, alert=True)
        else:
            spans = (
                district.rules.span(t.read_seconds, t.walk_seconds) for t in totals_of(district).values()
            )
            total = amount_text(district, sum(spans) + district.route_cost * len(plan.routes))
            text = self.tr("Routes: {count} · {total} in all").format(
                count=count_text(len(plan.routes)), total=total
            )
            self.report(text, True, alert=bool(small_islands(district)))

    def _start_afresh(self) -> None:
        self._settings.start_from(self.document.district)
        self._solving.may_change.start_from(self.document.district)

    def _begin(self) -> None:
        district = self.document.district
        caption = travel_text(district) if district.rules.timed else self.tr("Cost")
        self.plot.restart(caption, partial(amount_text, district), self._solving.is_tidying)
        self.stage.setText(self.tr("Getting ready…"))
        self._bar.setMaximum(0)

    def _follow(self, update: SolveUpdate) -> None:
        self.stage.setText(update.stage)
        self._bar.setMaximum(0 if update.share is None else 1000)
        self._bar.setValue(round(1000 * min(1, update.share or 0)))
        self.plot.add(update.seconds, update.cost, update.lower_bound)
