"""A finished plan in words: its totals, what is wrong with it, and what a re-plan changed."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from meterroute.gui.commands.solving import Solving
from meterroute.gui.state.context import Context
from meterroute.gui.state.totals import changes_of, totals_of
from meterroute.gui.steps.islands import IslandWarning
from meterroute.gui.widgets.controls import action_button, button, column, label, row, say
from meterroute.gui.widgets.figure_grid import FigureGrid
from meterroute.gui.widgets.wording import (
    amount_text,
    certificate_text,
    count_text,
    price_text,
    published_text,
)
from meterroute.model import District, Plan
from meterroute.planning.current.comparison import known_comparison
from meterroute.planning.current.wording import comparison_rows, comparison_sentences
from meterroute.planning.driving.notices import driving_notices, driving_warnings
from meterroute.planning.itinerary.wording import distance_text, excess_list, over_shift_text
from meterroute.planning.radio.heard import hearing_of
from meterroute.planning.radio.summary import radio_lines
from meterroute.planning.replanning.changes import needless_moves

_MANY_MOVES = 0.1  # of the required segments


class Outcome(QWidget):
    changes_requested = Signal()

    def __init__(self, context: Context, solving: Solving) -> None:
        super().__init__()
        self._context, self._solving = context, solving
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
        self._saving, self._figures = label(), FigureGrid()
        self._before_after = action_button(solving.current_routes.compare, "link")
        self._islands = IslandWarning(context)
        self._notices, self._warnings = label(look="muted"), label(look="warning")
        parts: tuple[QWidget, ...] = (
            self._totals,
            self._published,
            self._over,
            self._islands,
            self._warnings,
            self._figures,
            self._saving,
        )
        parts += self._replan, self._other_day
        links = row(self._before_after, self._changes, None)
        self.setLayout(column(*parts, links, self._advice, self._keep, self._notices, self._quality))

    def describe(self, district: District, plan: Plan | None) -> None:
        """`plan` is None unless the district's is finished and up to date."""
        say(self._published, published_text(district))
        over = over_shift_text(district, totals_of(district)) if plan else ""
        remedy = self.tr("Re-plan moves other streets to make it fit.") if district.rules.timed else ""
        is_fresh = plan is not None and plan is self._solving.plan_made
        if (is_fresh and self._solving.solved_with.keep_routes) or district.crew.away:
            remedy = ""
        if plan and plan.from_current:
            remedy = self._next_thing_to_change(district, plan)
        self._compare(district, plan)
        self._islands.describe(None if self._context.document.busy else district)
        say(self._notices, " ".join(driving_notices(district)) if plan else "")
        say(self._warnings, " ".join(driving_warnings(district)) if plan else "")
        say(self._over, over and f"{over} {remedy}".strip())
        leaves_meters = plan and district.radio.on and hearing_of(district).unheard
        look = "warning" if leaves_meters else "" if over else "good"
        say(self._totals, self._totals_text(district, plan) if plan else "", look)
        own = plan if plan and not plan.from_current else None
        say(self._replan, self._replan_text(district, own) if own else "")
        self._changes.setVisible(bool(plan and changes_of(district)))
        say(self._other_day, self._other_day_text(district) if own else "", "warning" if is_fresh else "")
        say(self._advice, self._advice_text(district, plan) if plan and is_fresh else "")
        self._keep.setVisible(bool(plan and is_fresh and self._needlessly_moved(district)))
        quality = (price_text(district, own), certificate_text(district, own)) if own else ()
        say(self._quality, " ".join(filter(None, quality)))

    def _next_thing_to_change(self, district: District, plan: Plan) -> str:
        """For a plan that was made from the current routes, and is over the shift."""
        if plan.from_current == "order":
            return self.tr("Improve the current routes to share the work out.")
        if plan.from_current == "routes" and district.crew.days > 1:
            return self.tr(
                "Other days may have room: set May change to “Routes and days”, and improve again."
            )
        return self.tr("Add a reader, or lengthen the shift.")

    def _compare(self, district: District, plan: Plan | None) -> None:
        """Two columns fit: the two orders of the current routes, or the best order and the plan."""
        comparison = known_comparison(district) if plan else None
        rows = comparison_rows(comparison, self._context.preferences.miles, brief=True) if comparison else []
        first = 1 if plan and plan.from_current == "order" else 2
        rows = [(cells[0], *cells[first : first + 2]) for cells in rows]
        if rows and first == 2:
            rows[0] = "", self.tr("Today, in\nbest order"), self.tr("New plan")
        self._figures.fill(rows)
        sentences = comparison_sentences(comparison) if comparison else []
        if plan and not comparison and district.best_order.routes and self._before_after.isEnabled():
            sentences = [self.tr("Today's figures are out of date. “Before and after” works them out again.")]
        say(self._saving, " ".join(sentences))
        self._before_after.setVisible(self._before_after.isEnabled())

    def _totals_text(self, district: District, plan: Plan) -> str:
        count, totals, miles = (
            count_text(len(plan.routes)),
            totals_of(district).values(),
            self._context.preferences.miles,
        )
        if not district.rules.timed:
            text = self.tr("Routes: {count}\nCost: {cost}, of which deadhead: {deadhead}")
            cost, deadhead = amount_text(district, plan.cost), amount_text(district, plan.deadhead)
            return text.format(count=count, cost=cost, deadhead=deadhead)
        durations, metres = (
            [each.total_seconds for each in totals],
            sum(each.length_metres for each in totals),
        )
        text = self.tr("Routes: {count}\nIn all: {time} and {distance}")
        lines = [
            text.format(
                count=count, time=amount_text(district, sum(durations)), distance=distance_text(metres, miles)
            )
        ]
        if plan.from_current == "order":
            lines.insert(0, self.tr("The current routes, each in its best order"))
        lines += radio_lines(district, miles) if district.radio.on else []
        if len(durations) > 1:
            least, most = (amount_text(district, pick(durations)) for pick in (min, max))
            lines.append(self.tr("A route takes from {least} to {most}.").format(least=least, most=most))
        return "\n".join(lines)

    def _replan_text(self, district: District, plan: Plan) -> str:
        if not plan.former:
            return ""
        if plan.moved:
            text = self.tr("Segments that changed route: {moved} of {total}.")
            moved, total = (
                count_text(len(district.streets.whole_ids(ids))) for ids in (plan.moved, district.route_of)
            )
            lines = [text.format(moved=moved, total=total)]
            before = amount_text(district, sum(each.total_seconds for each in plan.former))
            if all(district.crew.works(each.key) for each in plan.former):
                lines.append(self.tr("In all, if nothing had moved: {time}.").format(time=before))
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
        if solving.was_stopped and plan.tidiness and not plan.from_current:
            return self.tr(
                "Tidying was cut short: a full solve may be quicker. "
                "For the shortest plan, move the slider to the left."
            )
        return ""

    def _needlessly_moved(self, district: District) -> frozenset[int]:
        before = self._solving.solved_from
        return needless_moves(before, district) if before else frozenset()
