"""A few crew sizes side by side."""

from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from meterroute.errors import Cancelled, InfeasibleError
from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.state.jobs import run_job
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import button, label, row, set_look, whole_number
from meterroute.gui.widgets.wording import amount_text, count_text
from meterroute.language import tr
from meterroute.limits import MAX_READERS
from meterroute.model import District
from meterroute.planning.itinerary.totals import route_spans
from meterroute.planning.solving.options import SolveOptions, SolveUpdate
from meterroute.progress import Progress

MOST_SIZES = 6


class Outcome(NamedTuple):
    readers: int
    district: District | None = None
    total: float | None = None
    deadhead: float | None = None
    longest: float | None = None
    problem: str = ""


class CompareDialog(Dialog):
    def __init__(self, parent: QWidget, district: District, options: SolveOptions, fewest: int) -> None:
        super().__init__(parent, tr("Compare crews"), tr("Use this crew and plan"))
        self._district, self._options = district, options
        self.smallest = whole_number(1, MAX_READERS, fewest)
        self.largest = whole_number(1, MAX_READERS, fewest + max(2, fewest // 5))
        self.compare = button(self.tr("Compare"), self._compare, "primary")
        self.table = RowTable(sortable=False, empty=self.tr("Choose the sizes, then Compare."))
        self.table.setMinimumSize(640, 180)
        about = self.tr("Each crew size is solved in turn, for up to {seconds} s.")
        sizes = row(
            *(label(self.tr("Readers, from"), wrap=False), self.smallest),
            *(label(self.tr("to"), wrap=False), self.largest, self.compare, None),
        )
        about = about.format(seconds=count_text(options.time_limit_seconds or 0))
        if district.plan and district.plan_is_current:
            about += " " + self.tr("Your plan now: readers {count}, {amount} in all.").format(
                count=count_text(len({route.reader for route in district.plan.routes})),
                amount=amount_text(district, sum(route_spans(district))),
            )
        self.arrange(label(about), sizes, self.table)
        self.table.chosen.connect(self._follow_choice)
        self._fill([])
        self.compare.setDefault(True)

    @property
    def chosen(self) -> District | None:
        return next((each.district for each in self.table.chosen_rows()), None)

    def _compare(self) -> None:
        sizes = crew_sizes(self.smallest.value(), self.largest.value())
        work = partial(_outcomes, self._district, sizes, self._options)
        if outcomes := run_job(self, self.tr("Comparing crews"), work):
            self._fill(outcomes)
            set_look(self.compare, "")
            self.ok.setDefault(True)
            self.table.setFocus()

    def _fill(self, outcomes: list[Outcome]) -> None:
        def amount(value: float | None) -> str:
            return "" if value is None else amount_text(self._district, value)

        on_map, does_not_fit = self._district.rules.timed, self.tr("Does not fit: click for why")
        columns = [
            Column(self.tr("Readers"), lambda each: each.readers, str, 5),
            Column(self.tr("Hours in all") if on_map else self.tr("Cost"), lambda each: each.total, amount),
            Column(
                self.tr("Deadhead"),
                lambda each: each.deadhead,
                amount,
                tip=self.tr("Moving without reading"),
            ),
            Column(
                self.tr("Longest day") if on_map else self.tr("Longest route"),
                lambda each: each.longest,
                amount,
            ),
            Column(self.tr("Notes"), lambda each: does_not_fit if each.problem else "", characters=0),
        ]
        self.table.fill(columns, outcomes)
        self.table.choose_first(each.district is not None for each in outcomes)
        self._follow_choice()

    def _follow_choice(self) -> None:
        self.ok.setEnabled(self.chosen is not None)
        self.complain("".join(each.problem for each in self.table.chosen_rows()))


def crew_sizes(first: int, last: int) -> list[int]:
    """Both ends, and sizes evenly spread between them."""
    return sorted({round(first + (last - first) * step / (MOST_SIZES - 1)) for step in range(MOST_SIZES)})


def _outcomes(
    district: District, sizes: list[int], options: SolveOptions, progress: Progress
) -> list[Outcome]:
    from meterroute.planning.solving.solve import compare_crews

    latest = SolveUpdate("", 0, None, None, 0)

    def note(update: SolveUpdate) -> None:
        nonlocal latest
        latest = update

    def cancelled() -> bool:
        try:
            progress(latest.stage, latest.share)
        except Cancelled:
            return True
        return False

    results = compare_crews(district, sizes, options, note, cancelled)
    return [_outcome(size, result) for size, result in zip(sizes, results, strict=False)]


def _outcome(readers: int, result: District | InfeasibleError) -> Outcome:
    if isinstance(result, InfeasibleError) or result.plan is None:
        return Outcome(readers, problem=str(result))
    times = route_spans(result)
    return Outcome(readers, result, sum(times), result.plan.deadhead, max(times, default=0))
