"""Which route the selected segments go to."""

from collections import Counter

import numpy as np

from meterroute.errors import InputError
from meterroute.gui.dialogs.pick_list import PickList
from meterroute.gui.state.context import Context
from meterroute.gui.state.jobs import run_job
from meterroute.gui.state.totals import routes_of, totals_of
from meterroute.gui.widgets.controls import say
from meterroute.gui.widgets.wording import amount_text, selection_text
from meterroute.language import tr
from meterroute.model import District, RouteKey
from meterroute.planning.edits.adjust import route_with
from meterroute.planning.itinerary.totals import RouteTotals, route_totals
from meterroute.planning.itinerary.wording import route_name
from meterroute.progress import Progress

_MOST_TRIED = 5  # routes for which the move is worked out in advance


def choose_route(
    context: Context, title: str, verb: str, ids: frozenset[int], leaving: bool
) -> RouteKey | None:
    """The likeliest routes come first: those near the segments if they are `leaving`, else their own."""
    district = context.document.district
    streets, route_of, totals = district.streets, district.route_of, totals_of(district)
    shares = Counter(route_of[each] for each in ids if each in route_of)
    own = {key for key, _ in shares.most_common(1)}  # a box often catches a neighbour's streets too
    junctions = {end for each in ids for end in (streets[each].tail, streets[each].head)}
    next_to = {route_of.get(way.id) for junction in junctions for way in streets.at_junction[junction]} - own
    away = _metres_away(district, ids)
    holds_all = own if len(shares) == 1 else set()
    keys = sorted(
        district.crew.keys(),
        key=lambda key: (
            (key in holds_all) == leaving,
            key not in shares,
            (key in own) == leaving,
            key not in next_to,
            away.get(key, np.inf),
        ),
    )
    tried = [key for key in keys if key not in holds_all][:_MOST_TRIED] if leaving else []
    after = (
        run_job(context.window, title, lambda progress: _after(district, ids, tried, progress))
        if tried
        else {}
    )
    if after is None:
        return None
    keys.sort(key=lambda key: (key not in after, key in after and after[key].over_shift))

    def text(key: RouteKey) -> str:
        times = [amount_text(district, each[key].total_seconds) for each in (totals, after) if key in each]
        notes = {
            " → ".join(times): bool(times),
            tr("⚠ over shift"): any(key in each and each[key].over_shift for each in (totals, after)),
            tr("reads here now"): key in holds_all,
            tr("reads most of these"): key in own - holds_all,
            tr("reads some of these"): key in shares and key not in own,
            tr("next door"): key in next_to and key not in shares,
            tr("another day"): bool(own) and key.day != min(own).day,
        }
        return "  ·  ".join([route_name(district, key), *(note for note, holds in notes.items() if holds)])

    dialog = PickList(context.window, title, verb, {key: text(key) for key in keys}, many=False)
    lines = [selection_text(district, ids, context.preferences.miles)]
    lines += [tr("The nearest routes show their time now and after the move.")] if after else []
    say(dialog.hint, "\n".join(lines))
    return dialog.chosen[0] if dialog.run() else None


def _metres_away(district: District, ids: frozenset[int]) -> dict[RouteKey, float]:
    """In a straight line, from the middle of the segments to each route's nearest step."""
    streets = district.streets
    middle = streets.midpoints[[streets.index[each] for each in ids]].mean(axis=0)
    metres = np.hypot(*(streets.midpoints - middle).T)
    return {
        route.key: float(metres[[streets.index[step.segment] for step in route.steps]].min())
        for route in routes_of(district)
    }


def _after(
    district: District, ids: frozenset[int], keys: list[RouteKey], progress: Progress
) -> dict[RouteKey, RouteTotals]:
    """What each route would take with the segments. One that cannot reach them is left out."""
    found = {}
    for done, key in enumerate(keys):
        progress(tr("Trying the nearest routes"), done / len(keys))
        try:
            found[key] = route_totals(district, route_with(district, key, ids))
        except InputError:
            continue
    return found
