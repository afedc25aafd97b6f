"""Which route the selected segments go to."""

import numpy as np
from PySide6.QtWidgets import QWidget

from meterroute.gui.dialogs.pick_list import PickList
from meterroute.gui.totals import routes_of, totals_of
from meterroute.gui.wording import amount_text
from meterroute.language import tr
from meterroute.model import District, RouteKey
from meterroute.planning.wording import route_name


def choose_route(
    parent: QWidget, title: str, verb: str, district: District, ids: frozenset[int], leaving: bool
) -> RouteKey | None:
    """The likeliest routes come first: those next to the segments if they are `leaving`, else their own."""
    streets, route_of, totals, crew = district.streets, district.route_of, totals_of(district), district.crew
    own = {route_of[each] for each in ids if each in route_of}
    junctions = {end for each in ids for end in (streets[each].tail, streets[each].head)}
    next_to = {route_of.get(way.id) for junction in junctions for way in streets.at_junction[junction]} - own

    work = {each: district.read_seconds(streets[each]) + district.walk_seconds(streets[each]) for each in ids}
    middle = streets.midpoints[[streets.index[each] for each in ids]].mean(axis=0)
    metres = np.hypot(*(streets.midpoints - middle).T)
    away = {
        route.key: metres[[streets.index[each] for each in route.read_segments]].min(initial=np.inf)
        for route in routes_of(district)
    }

    def text(key: RouteKey) -> str:
        parts = [route_name(district, key)]
        if key in totals:
            now = totals[key].total_seconds
            then = now + sum(seconds for each, seconds in work.items() if route_of.get(each) != key)
            times = {"now": amount_text(district, now), "then": amount_text(district, then)}
            parts.append((tr("{now} → about {then}") if then > now else "{now}").format(**times))
            if then > 60 * crew.shift_minutes:
                parts.append(tr("⚠ over shift"))
        if key in own:
            parts.append(tr("reads here now"))
        elif key in next_to:
            parts.append(tr("next door"))
        return "  ·  ".join(parts)

    keys = [RouteKey(day + 1, reader + 1) for day in range(crew.days) for reader in range(crew.readers or 0)]
    keys.sort(key=lambda key: ((key in own) == leaving, key not in next_to, away.get(key, np.inf)))
    dialog = PickList(parent, title, verb, {key: text(key) for key in keys}, many=False)
    return dialog.chosen[0] if dialog.run() else None
