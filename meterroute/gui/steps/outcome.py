"""A finished plan in words: its totals, what is wrong with it, and what a re-plan changed."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from meterroute.gui.commands.solving import Solving
from meterroute.gui.state.totals import changes_of, totals_of
from meterroute.gui.widgets.controls import button, column, label, say
from meterroute.gui.widgets.wording import (
    amount_text,
    certificate_text,
    count_text,
    price_text,
    published_text,
)
from meterroute.model import District, Plan
from meterroute.planning.itinerary.wording import excess_list, over_shift_text
from meterroute.planning.replanning.changes import needless_moves

_MANY_MOVES = 0.1  # of the required segments


class Outcome(QWidget):
    changes_requested = Signal()

    def __init__(self, solving: Solving) -> None:
        super().__init__()
        self._solving = solving
        self._totals = label(look="good")
        self._published = label(look="strong")
        self._over = label(look="warning")
        self._replan = label()
        self._other_day = label()
        self._changes = button(self.tr("List the changes"), self.changes_requested.emit, "link")
        self._advice = label(look="warning")
        self._keep = button(self.tr("Keep the old routes instead"), solving.keep_the_old_routes)
        self._keep.setToolTip(solving.keep.toolTip())
        self._quality = label(look="muted")
        parts = self._totals, self._published, self._over, self._replan, self._other_day, self._changes
        self.setLayout(column(*parts, self._advice, self._keep, self._quality))

    def describe(self, district: District, plan: Plan | None) -> None:
        """`plan` is None unless the district's is finished and up to date."""
        say(self._published, published_text(district))
        over = over_shift_text(district, totals_of(district)) if plan else ""
        remedy = self.tr("Re-plan moves other streets to make it fit.") if district.rules.timed else ""
        is_fresh = plan is not None and plan is self._solving.plan_made
        if (is_fresh and self._solving.solved_with.keep_routes) or district.crew.away:
            remedy = ""
        say(self._over, over and f"{over} {remedy}".strip())
        say(self._totals, self._totals_text(district, plan) if plan else "", "" if over else "good")
        say(self._replan, self._replan_text(district, plan) if plan else "")
        self._changes.setVisible(bool(plan and changes_of(district)))
        say(self._other_day, self._other_day_text(district) if plan else "", "warning" if is_fresh else "")
        say(self._advice, self._advice_text(district, plan) if plan and is_fresh else "")
        self._keep.setVisible(bool(plan and is_fresh and self._needlessly_moved(district)))
        quality = (price_text(district, plan), certificate_text(district, plan)) if plan else ()
        say(self._quality, " ".join(filter(None, quality)))

    def _totals_text(self, district: District, plan: Plan) -> str:
        if not district.rules.timed:
            text = self.tr("Routes: {count}\nCost: {cost}, of which deadhead: {deadhead}")
        else:
            text = self.tr("Routes: {count}\nDeadhead (moving, not reading): {deadhead}")
        cost, deadhead = amount_text(district, plan.cost), amount_text(district, plan.deadhead)
        lines = [text.format(count=count_text(len(plan.routes)), cost=cost, deadhead=deadhead)]
        durations = [each.total_seconds for each in totals_of(district).values()]
        if len(durations) > 1 and district.rules.timed:
            least, most = (amount_text(district, pick(durations)) for pick in (min, max))
            lines.append(self.tr("A route takes from {least} to {most}.").format(least=least, most=most))
        return "\n".join(lines)

    def _replan_text(self, district: District, plan: Plan) -> str:
        if not plan.former:
            return ""
        if plan.moved:
            text = self.tr("Segments that changed route: {moved} of {total}.")
            lines = [text.format(moved=count_text(len(plan.moved)), total=count_text(len(district.route_of)))]
            before = amount_text(district, sum(each.deadhead_seconds for each in plan.former))
            if all(district.crew.works(each.key) for each in plan.former):
                lines.append(self.tr("Deadhead if nothing had moved: {time}.").format(time=before))
        else:
            lines = [self.tr("No segment changed route.")]
        if over := excess_list(district, {each.key: each.total_seconds for each in plan.former}):
            lines.append(self.tr("The old routes were over the shift: {routes}.").format(routes=over))
        return "\n".join(lines)

    def _other_day_text(self, district: District) -> str:
        moves = [c for c in changes_of(district) if c.source and c.target and c.source.day != c.target.day]
        if not moves:
            return ""
        if district.meters:
            text, count = self.tr("Meters now read on another day: {count}."), sum(c.meters for c in moves)
        else:
            text = self.tr("Segments now read on another day: {count}.")
            count = sum(len(c.segments) for c in moves)
        return text.format(count=count_text(count))

    def _advice_text(self, district: District, plan: Plan) -> str:
        solving = self._solving
        if len(self._needlessly_moved(district)) > _MANY_MOVES * len(district.route_of):
            return self.tr(
                "Many streets moved, to keep the routes even and within the shift. "
                "The old routes can be kept if some overtime is allowed."
            )
        if solving.left_untidy and solving.was_stopped:
            return self.tr("Stopped before the routes were made tidy and even. Let a solve run longer.")
        if solving.left_untidy:
            return self.tr("There was no room or time to tidy the routes. Add a reader, or allow more time.")
        if solving.was_stopped and plan.tidiness:
            return self.tr(
                "Tidying was cut short: a full solve may walk less. "
                "For the shortest plan, choose Least walking."
            )
        return ""

    def _needlessly_moved(self, district: District) -> frozenset[int]:
        before = self._solving.solved_from
        return needless_moves(before, district) if before else frozenset()
