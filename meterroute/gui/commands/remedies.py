"""What can be done at once when the work does not fit the crew."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject

from meterroute.gui.state.context import Context
from meterroute.gui.state.jobs import run_job
from meterroute.gui.state.totals import totals_of
from meterroute.gui.widgets.messages import ask
from meterroute.gui.widgets.wording import amount_text
from meterroute.model import Crew, RouteKey
from meterroute.planning.estimates.likely import likely_shift_minutes
from meterroute.planning.itinerary.wording import route_list
from meterroute.planning.solving.options import SolveOptions

_Offers = dict[str, Callable[[], None]]


class WaysOut(QObject):
    """`again` starts another solve."""

    def __init__(self, context: Context, again: Callable[[SolveOptions], None]) -> None:
        super().__init__(context.window)
        self._window, self._document, self._again = context.window, context.document, again

    def offer(self, reason: str, failed: SolveOptions) -> None:
        offers = self._for_cover(failed) if failed.only_days else self._for_any_solve(failed)
        answer = ask(self._window, reason, *offers, cancel=self.tr("Close"))
        if answer is not None:
            list(offers.values())[answer]()

    def cover_text(self, failed: SolveOptions) -> str:
        district, uncovered = self._document.district, self._uncovered
        if district.crew.days > 1 and failed.only_days == {key.day for key in uncovered}:
            text = self.tr(
                "Away: {routes}. On the same day, that work ({time}) does not fit into the others' shifts."
            )
        else:
            text = self.tr("Away: {routes}. That work ({time}) does not fit into the others' shifts.")
        seconds = sum(each.total_seconds for key, each in totals_of(district).items() if key in uncovered)
        return text.format(routes=route_list(district, uncovered), time=amount_text(district, seconds))

    @property
    def _uncovered(self) -> set[RouteKey]:
        district = self._document.district
        return set(district.route_of.values()).intersection(district.crew.away)

    def _for_cover(self, failed: SolveOptions) -> _Offers:
        crew, days = self._document.district.crew, failed.only_days
        most_a_day = max(Counter(key.day for key in self._uncovered).values(), default=1)
        stand_in = replace(crew, readers=(crew.readers or 0) + most_a_day)
        offers: _Offers = {}
        if not failed.keep_routes and any(key.day in days for key in crew.keys(crew.readers)):
            offers[self.tr("Allow overtime")] = partial(self._again, replace(failed, keep_routes=True))
        offers[self.tr("Add a stand-in")] = partial(
            self._with_crew, self.tr("Change readers"), stand_in, failed
        )
        if (onwards := frozenset(range(min(days), crew.days + 1))) != days:
            offers[self.tr("Use later days too")] = partial(self._again, replace(failed, only_days=onwards))
        elif min(days) > 1:
            earlier = replace(failed, only_days=frozenset())
            offers[self.tr("Use earlier days too")] = partial(self._again, earlier)
        return offers

    def _for_any_solve(self, failed: SolveOptions) -> _Offers:
        district = self._document.district
        more = partial(
            self._with_crew, self.tr("Change readers"), replace(district.crew, readers=None), failed
        )
        offers: _Offers = {self.tr("Use as many readers as it takes"): more}
        minutes = run_job(
            self._window, self.tr("Measuring the work"), lambda _: likely_shift_minutes(district)
        )
        if minutes:
            text = self.tr("Try a shift of {time}").format(time=amount_text(district, 60 * minutes))
            longer = replace(district.crew, shift_minutes=minutes)
            offers[text] = partial(self._with_crew, self.tr("Change the shift"), longer, failed)
        if failed.replan and minutes:
            offers[self.tr("Allow overtime")] = partial(self._again, replace(failed, keep_routes=True))
        return offers

    def _with_crew(self, text: str, crew: Crew, options: SolveOptions) -> None:
        self._document.edit(text, replace(self._document.district, crew=crew))
        self._again(options)
