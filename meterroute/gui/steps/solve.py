"""Step 4: solve, watch, and read the result."""

from functools import partial

from PySide6.QtWidgets import QProgressBar

from meterroute.gui.commands.adjusting import Adjusting
from meterroute.gui.commands.solving import Solving
from meterroute.gui.context import Context
from meterroute.gui.controls import action_button, button, column, group, label, row, say, set_look
from meterroute.gui.steps.convergence import ConvergencePlot
from meterroute.gui.steps.panel import Panel
from meterroute.gui.totals import totals_of
from meterroute.gui.wording import (
    amount_text,
    certificate_text,
    count_text,
    moved_text,
    price_text,
    published_text,
)
from meterroute.model import District, Plan
from meterroute.planning.options import SolveUpdate

_MANY_MOVES = 0.15  # of the required segments


class SolvePanel(Panel):
    def __init__(self, context: Context, solving: Solving, adjusting: Adjusting) -> None:
        super().__init__(context, self.tr("Solve"))
        self._solving, self._settings = solving, solving.settings
        self.start = action_button(solving.start, "primary")
        self.replan = action_button(solving.replan, text=self.tr("Re-plan"))
        self.stop = action_button(solving.stop)
        self.limit = label(look="muted")
        self.stage = label(look="muted")
        self._bar = QProgressBar(textVisible=False)
        self._running = group(column(self._bar, self.stage))
        self.plot = ConvergencePlot()
        self.result = label(look="good")
        self.certificate = label()
        self.price = label()
        self.published = label(look="strong")
        self._over = label(look="warning")
        self.moved = button("", self._select_moved, "link", self.tr("Show them on the map"))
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
            *(self._settings, row(self.start, self.replan, self.stop), self.limit, self._running),
            *(
                self.result,
                self.published,
                self._over,
                self.certificate,
                self.price,
                self.moved,
                self.plot,
                self._adjust,
            ),
            self._settings.advanced,
        )
        self._settings.changed.connect(self.refresh)
        solving.began.connect(self._begin)
        solving.updated.connect(self._follow)
        self.document.opened.connect(self._start_afresh)

    def refresh(self) -> None:
        district, busy = self.document.district, self.document.busy
        plan = district.plan if district.plan_is_current and not busy else None
        self._settings.setVisible(self._settings.tidies(district))
        for each in (self._settings, self._settings.advanced):
            each.setEnabled(not busy)
        self.start.setVisible(not busy)
        self.start.setText(self.tr("Solve afresh") if district.plan else self.tr("Solve"))
        can_replan = district.plan is not None and district.benchmark is None
        self.replan.setVisible(can_replan and not busy)
        set_look(self.start, "" if plan or can_replan else "primary")
        set_look(self.replan, "" if plan else "primary")
        self.stop.setVisible(busy)
        self._running.setVisible(busy)
        limit = self.tr("The search takes up to {seconds} s. You can stop it sooner and keep the best plan.")
        if busy and self._solving.is_tidying:
            limit += " " + self.tr(
                "The shortest routes come first. Making them tidy then adds some deadhead."
            )
        say(
            self.limit,
            "" if plan else limit.format(seconds=count_text(self._settings.limit_seconds(district))),
        )
        self.plot.setVisible(busy or (plan is not None and plan is self._solving.plan_made))
        self._adjust.setVisible(plan is not None and district.benchmark is None)
        say(self.published, published_text(district))
        self._describe(district, plan)

    @property
    def may_be_left(self) -> bool:
        return self.document.district.plan is not None and not self.document.busy

    def _describe(self, district: District, plan: Plan | None) -> None:
        over = sum(each.over_shift for each in totals_of(district).values()) if plan else 0
        say(self._over, self.tr("Routes that are too long: {count}.").format(count=over) if over else "")
        self.moved.setVisible(bool(plan and plan.moved))
        say(self.certificate, certificate_text(district, plan) if plan else "")
        say(self.price, price_text(district, plan) if plan else "", "")
        if plan and plan is self._solving.plan_made and self._solving.left_untidy:
            if self._solving.was_stopped:
                untidy = self.tr("Stopped before the routes were made tidy and even. Let a solve run longer.")
            else:
                untidy = self.tr(
                    "There was no room or time to tidy the routes. Add a reader, or allow more time."
                )
            say(self.price, untidy, "warning")
        elif plan and plan is self._solving.plan_made and (advice := self._advice(district, plan)):
            say(self.price, f"{price_text(district, plan)} {advice}".strip(), "warning")
        if plan is None:
            say(self.result, "")
            idle = self.tr("⚠ Out of date") if district.plan else self.tr("No plan yet")
            self.report(self.tr("Solving…") if self.document.busy else idle, False)
            return
        self.moved.setText(moved_text(district, plan))
        figures = {"count": count_text(len(plan.routes)), "deadhead": amount_text(district, plan.deadhead)}
        if district.benchmark:
            totals = self.tr("Routes: {count}\nCost: {cost}, of which deadhead: {deadhead}")
        else:
            totals = self.tr("Routes: {count}\nDeadhead (walking, not reading): {deadhead}")
        lines = [totals.format(cost=amount_text(district, plan.cost), **figures)]
        durations = [each.total_seconds for each in totals_of(district).values()]
        if len(durations) > 1 and district.benchmark is None:
            least, most = (amount_text(district, pick(durations)) for pick in (min, max))
            lines.append(self.tr("A route takes from {least} to {most}.").format(least=least, most=most))
        if plan is self._solving.plan_made and self._solving.replanned and not plan.moved:
            lines.append(self.tr("No segment changed route."))
        if changed := self.document.changed_routes:
            text = self.tr("Routes changed since opening: {count}.")
            lines.append(text.format(count=count_text(len(changed))))
        say(self.result, "\n".join(lines), "warning" if over else "good")
        self.report(self.tr("Routes: {count} · deadhead {deadhead}").format(**figures), True)

    def _advice(self, district: District, plan: Plan) -> str:
        if len(plan.moved) > _MANY_MOVES * len(district.route_of):
            return self.tr(
                "Many streets moved, to fit the shifts, pins and crew. "
                "To keep more in place, undo this, lengthen the shift a little, and re-plan."
            )
        if self._solving.was_stopped and plan.tidiness:
            return self.tr(
                "Tidying was cut short: a full solve may walk less. "
                "For the shortest plan, choose Least walking."
            )
        return ""

    def _start_afresh(self) -> None:
        self._settings.start_from(self.document.district)

    def _begin(self) -> None:
        district = self.document.district
        if district.benchmark:
            self.plot.restart(self.tr("Cost"), partial(amount_text, district))
        else:
            # Every plan walks the required streets. The rest is what the result will call deadhead.
            fixed = sum(district.walk_seconds(district.streets[each]) for each in district.required)
            self.plot.restart(self.tr("Deadhead"), lambda cost: amount_text(district, max(0, cost - fixed)))
        self.stage.setText(self.tr("Getting ready…"))
        self._bar.setMaximum(0)

    def _follow(self, update: SolveUpdate) -> None:
        self.stage.setText(update.stage)
        self._bar.setMaximum(0 if update.share is None else 1000)
        self._bar.setValue(round(1000 * min(1, update.share or 0)))
        self.plot.add(update.seconds, update.cost, update.lower_bound)

    def _select_moved(self) -> None:
        if plan := self.document.district.plan:
            self.document.select(plan.moved, zoom=True)
