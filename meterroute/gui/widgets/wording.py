"""Figures and results in the planner's words."""

import math
from collections.abc import Collection

from PySide6.QtCore import QLocale

from meterroute.bench.published import best_known_for, published_for
from meterroute.exporters.billing import left_alone_text
from meterroute.gui.state.totals import meters_on, seconds_to_read, totals_of
from meterroute.language import grouped, tr
from meterroute.model import District, Plan, RoadClass
from meterroute.planning.estimates.detours import detour_warning
from meterroute.planning.itinerary.wording import (
    METRES_PER_MILE,
    distance_text,
    duration_text,
    over_shift_text,
    route_list,
)
from meterroute.planning.locating.doubts import doubtful_rows


def count_text(count: float) -> str:
    return grouped(count)


def amount_text(district: District, amount: float) -> str:
    """A time; or, in a benchmark, a cost or a demand."""
    if not district.rules.timed:
        return QLocale().toString(float(amount), "g", 12)
    text = f"{amount:.0f} s" if 0 < amount < 59.5 else duration_text(amount)
    return text.replace(" ", "\N{NO-BREAK SPACE}")


def selection_text(district: District, ids: Collection[int], miles: bool) -> str:
    """The pieces of a segment count as one."""
    streets = district.streets
    count = len(streets.whole_ids(ids))
    parts = [tr("Segments selected: {count}").format(count=count_text(count))]
    if 0 < (required := len(streets.whole_ids(district.required.intersection(ids)))) < count:
        parts[0] += " " + tr("({count} required)").format(count=count_text(required))
    if district.rules.timed:
        parts.append(
            distance_text(sum(streets.uncut[each].length_metres for each in streets.whole_ids(ids)), miles)
        )
        parts.append(
            tr("{time} of reading").format(time=amount_text(district, seconds_to_read(district, ids)))
        )
    if district.meters:
        count = sum(map(meters_on(district.meters).__getitem__, ids))
        parts.append(tr("Meters: {count}").format(count=count_text(count)))
    if keys := set(map(district.route_of.get, ids)) - {None}:
        parts.append(route_list(district, filter(None, keys)))
    return " · ".join(parts)


def km_per_unit(miles: bool) -> float:
    return METRES_PER_MILE / 1000 if miles else 1.0


def rate_unit(miles: bool) -> str:
    return tr("min per mile") if miles else tr("min per km")


def road_class_names() -> dict[RoadClass, str]:
    return {
        RoadClass.TRUNK: tr("Trunk road"),
        RoadClass.PRIMARY: tr("Primary road"),
        RoadClass.SECONDARY: tr("Secondary road"),
        RoadClass.TERTIARY: tr("Tertiary road"),
        RoadClass.UNCLASSIFIED: tr("Minor road"),
        RoadClass.RESIDENTIAL: tr("Residential street"),
        RoadClass.LIVING_STREET: tr("Living street"),
        RoadClass.PEDESTRIAN: tr("Pedestrian street"),
        RoadClass.SERVICE: tr("Service road"),
        RoadClass.TRACK: tr("Track"),
        RoadClass.FOOTWAY: tr("Footpath"),
        RoadClass.STEPS: tr("Stairs"),
    }


def certificate_text(district: District, plan: Plan) -> str:
    if plan.optimal:
        if not district.rules.timed:
            return tr("This plan is optimal: no plan costs less.")
        return tr("This plan is optimal: no plan takes less time.")
    excess = plan.cost - plan.lower_bound
    if not district.rules.timed:
        return tr("The cost is at most {cost} above the best possible.").format(
            cost=amount_text(district, excess)
        )
    # Rounded up, as "at most" must stay true.
    return tr("No plan can save more than {time}, over all routes together.").format(
        time=amount_text(district, 60 * math.ceil(excess / 60))
    )


def price_text(district: District, plan: Plan) -> str:
    """What territories and even days cost; "" if they were not asked for."""
    if not plan.tidiness or plan.least_deadhead is None:
        return ""
    price = plan.deadhead - plan.least_deadhead
    if price < 1:
        return tr("Tidy, even routes cost no extra time here.")
    text = tr("Tidy, even routes cost {time} more than the shortest plan found.")
    return text.format(time=amount_text(district, price))


def plan_warnings(district: District, miles: bool, format: str = "") -> list[str]:
    """What the planner should know before handing the plan out, as `format` if one is chosen."""
    on_segment = meters_on(district.meters)
    left_out = len(district.meters) - sum(
        n for segment, n in on_segment.items() if segment in district.route_of
    )
    warnings = [over_shift_text(district, totals_of(district))]
    if left_out and format == "billing":
        warnings.append(left_alone_text(left_out))
    elif left_out:
        text = tr(
            "Meters that are on no route: {count}. Nobody is sent to them, and the reading order omits them."
        )
        warnings.append(text.format(count=count_text(left_out)))
    if doubtful := doubtful_rows(district.meters):
        text = tr("Meters that may be in the wrong place: {count}. Check them in step 2.")
        warnings.append(text.format(count=count_text(len(doubtful))))
    warnings.append(detour_warning(district, miles))
    return [each for each in warnings if each]


def published_text(district: District) -> str:
    """A benchmark's cost beside the papers' and the best known; "" if neither is known."""
    parts = []
    if published := published_for(district):
        parts.append(tr("The papers' best: {cost}.").format(cost=amount_text(district, published.best)))
    if known := best_known_for(district):
        if known.optimal:
            text = tr("Optimum, from {source}: {cost}.")
        else:
            text = tr("Best known, from {source}: {cost}.")
        parts.append(text.format(source=known.credit, cost=amount_text(district, known.cost)))
    if parts and district.plan and district.plan_is_current:
        parts.insert(0, tr("Our cost: {cost}.").format(cost=amount_text(district, district.plan.cost)))
    return " ".join(parts)
