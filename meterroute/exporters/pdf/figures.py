"""The figures that head a route's sheet and the overview, by their labels."""

from collections.abc import Sequence

from meterroute.exporters.job import Itinerary, Job
from meterroute.exporters.tables import route_cost
from meterroute.language import grouped, tr
from meterroute.planning.itinerary.wording import distance_text, duration_text, travel_text


def figures_of(job: Job, itineraries: Sequence[Itinerary]) -> dict[str, str]:
    """The sums over these routes. A single route that is over its shift gets a warning sign."""
    district, totals = job.district, [each.totals for each in itineraries]
    read = sum(each.read_seconds for each in totals)
    if not district.rules.timed:
        return {
            tr("Cost"): f"{sum(route_cost(district, each) for each in totals):.10g}",
            tr("Deadhead"): f"{sum(each.deadhead_seconds for each in totals):.10g}",
            tr("Demand"): f"{read:.10g} / {len(totals) * district.rules.capacity:.10g}",
        }
    walk, sign = sum(each.walk_seconds for each in totals), "⚠ " * (len(totals) == 1 and totals[0].over_shift)
    meters = sum(len(each.readings) for each in itineraries)
    return {
        **({tr("Meters"): grouped(meters)} if district.meters else {}),
        tr("Total time"): sign + duration_text(read + walk),
        tr("Distance"): distance_text(sum(each.length_metres for each in totals), job.options.miles),
        tr("Reading"): duration_text(read),
        travel_text(district): duration_text(walk),
    }
