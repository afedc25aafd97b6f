"""Which route the selected segments go to."""

from collections import Counter

import numpy as np

from meterroute.drawing.lines import Floats
from meterroute.gui.context import Context
from meterroute.gui.controls import say
from meterroute.gui.dialogs.pick_list import PickList
from meterroute.gui.totals import routes_of, totals_of
from meterroute.gui.wording import amount_text, selection_text
from meterroute.language import tr
from meterroute.model import District, Route, RouteKey
from meterroute.planning.wording import route_name

_WINDING = 1.4  # of a way along streets, against a straight line


def choose_route(
    context: Context, title: str, verb: str, ids: frozenset[int], leaving: bool
) -> RouteKey | None:
    """The likeliest routes come first: those next to the segments if they are `leaving`, else their own."""
    district = context.document.district
    streets, route_of, totals, crew = district.streets, district.route_of, totals_of(district), district.crew
    shares = Counter(route_of[each] for each in ids if each in route_of)
    own = {key for key, _ in shares.most_common(1)}  # a box often catches a neighbour's streets too
    junctions = {end for each in ids for end in (streets[each].tail, streets[each].head)}
    next_to = {route_of.get(way.id) for junction in junctions for way in streets.at_junction[junction]} - own

    work = {each: district.read_seconds(streets[each]) + district.walk_seconds(streets[each]) for each in ids}
    middle = streets.midpoints[[streets.index[each] for each in ids]].mean(axis=0)
    metres = np.hypot(*(streets.midpoints - middle).T)
    away = {route.key: _detour_metres(district, route, metres) for route in routes_of(district)}

    def seconds_after(key: RouteKey) -> float:
        added = sum(seconds for each, seconds in work.items() if route_of.get(each) != key)
        if key not in totals:
            return added
        detour = 0 if key in own or key in next_to else away[key] * 3.6 / crew.speed_kmh
        return totals[key].total_seconds + added + detour

    def is_over(key: RouteKey) -> bool:
        return seconds_after(key) > 60 * crew.shift_minutes

    def text(key: RouteKey) -> str:
        parts = [route_name(district, key)]
        if key in totals:
            now, then = totals[key].total_seconds, seconds_after(key)
            times = {"now": amount_text(district, now), "then": amount_text(district, then)}
            parts.append((tr("{now} → about {then}") if then > now else "{now}").format(**times))
            if is_over(key):
                parts.append(tr("⚠ over shift"))
        if key in own:
            parts.append(tr("reads here now"))
        elif key in shares:
            parts.append(tr("reads some of these"))
        elif key in next_to:
            parts.append(tr("next door"))
        return "  ·  ".join(parts)

    keys = crew.keys()
    keys.sort(
        key=lambda key: (
            (key in own) == leaving,
            key not in shares,
            key not in next_to,
            is_over(key) * seconds_after(key),
            away.get(key, np.inf),
        )
    )
    dialog = PickList(context.window, title, verb, {key: text(key) for key in keys}, many=False)
    say(dialog.hint, selection_text(district, ids, context.preferences.miles))
    return dialog.chosen[0] if dialog.run() else None


def _detour_metres(district: District, route: Route, metres: Floats) -> float:
    """There and back from the nearest step, or one way from an open end. `metres` are to each segment."""
    away = metres[[district.streets.index[step.segment] for step in route.steps]]
    ends = [away[0], away[-1]] if district.depot is None else []
    return _WINDING * float(min([2 * away.min(), *ends]))
