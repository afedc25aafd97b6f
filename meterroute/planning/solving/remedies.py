"""What would help when the work does not fit the crew."""

from collections import Counter
from dataclasses import replace

from meterroute.errors import InfeasibleError, Remedy
from meterroute.language import tr
from meterroute.model import District
from meterroute.planning.estimates.likely import likely_shift_minutes
from meterroute.planning.itinerary.totals import route_totals
from meterroute.planning.itinerary.wording import duration_text, route_list
from meterroute.planning.replanning.scope import days_remedy
from meterroute.planning.solving.options import SolveOptions


def with_remedies(error: InfeasibleError, district: District, failed: SolveOptions) -> InfeasibleError:
    """The error with the remedies that apply. One that blames segments has none."""
    if error.segments or error.remedies or district.crew.readers is None or failed.from_current:
        return error
    if failed.only_days:
        return _for_some_days(error, district, failed)
    remedies = [Remedy("fewest")]
    if minutes := likely_shift_minutes(district):
        remedies.append(Remedy("shift-minutes", str(minutes)))
        remedies += [Remedy("keep-routes")] * failed.replan
    return InfeasibleError(str(error), remedies=tuple(remedies))


def remedied(district: District, failed: SolveOptions, remedy: Remedy) -> tuple[District, SolveOptions]:
    """What to solve next, for one of the remedies of `with_remedies`."""
    crew, (option, value) = district.crew, remedy
    if option == "keep-routes":
        return district, replace(failed, keep_routes=True)
    if option == "only-days":
        return district, replace(failed, only_days=frozenset(map(int, value.split(","))))
    if option == "shift-minutes":
        return replace(district, crew=replace(crew, shift_minutes=float(value))), failed
    return replace(district, crew=replace(crew, readers=None if option == "fewest" else int(value))), failed


def _for_some_days(error: InfeasibleError, district: District, failed: SolveOptions) -> InfeasibleError:
    crew, days, message = district.crew, failed.only_days, str(error)
    uncovered = [route for route in (district.plan.routes if district.plan else ()) if route.key in crew.away]
    if uncovered:
        message = tr("Away: {routes}. That work ({time}) does not fit into the others' shifts.")
        if crew.days > 1 and days == {route.day for route in uncovered}:
            message = tr(
                "Away: {routes}. On the same day, that work ({time}) does not fit into the others' shifts."
            )
        known = (r for r in uncovered if all(step.segment in district.streets.index for step in r.steps))
        seconds = sum(route_totals(district, route).total_seconds for route in known)
        message = message.format(
            routes=route_list(district, [r.key for r in uncovered]), time=duration_text(seconds)
        )
    someone_works = any(key.day in days for key in crew.keys(crew.readers))
    remedies = [Remedy("keep-routes")] * (someone_works and district.rules.timed and not failed.keep_routes)
    stand_ins = max(Counter(route.day for route in uncovered).values(), default=1)
    remedies.append(Remedy("readers", str((crew.readers or 0) + stand_ins)))
    later, every_day = (frozenset(range(first, crew.days + 1)) for first in (min(days), 1))
    if days != every_day:
        remedies.append(days_remedy(every_day if later == days else later))
    return InfeasibleError(message, remedies=tuple(remedies))
