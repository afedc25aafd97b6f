"""The report's sentences and tables."""

from collections import Counter
from collections.abc import Callable

from meterroute.exporters.job import Job
from meterroute.language import grouped, tr
from meterroute.planning.current.comparison import Comparison, Figures
from meterroute.planning.current.wording import comparison_cautions
from meterroute.planning.itinerary.reading_order import meters_left_out
from meterroute.planning.itinerary.wording import (
    METRES_PER_MILE,
    decimal_text,
    distance_text,
    duration_text,
    travel_text,
)

_MOST_DAYS_LISTED = 4  # a longer move is counted with those of this length


def saving(job: Job, comparison: Comparison) -> list[str]:
    """A headline, then sentences."""
    after, saved, options = comparison.after, comparison.saved_seconds, job.options
    assert after is not None
    share = _percent(abs(saved) / ((after.total_seconds + saved) or 1))
    cautions = comparison_cautions(comparison)
    if not comparison.saved_minutes:
        return [tr("The new plan takes as long as today's routes in their best order."), *cautions]
    if saved > 0:
        headline = tr("The new plan saves {time} in each round of readings, or {share}.")
        money = tr("At {cost} an hour, it saves {amount} a year.")
    else:
        headline = tr("The new plan takes {time} longer in each round of readings, or {share}.")
        money = tr("At {cost} an hour, it costs {amount} more a year.")
    year = tr("At {rounds} rounds a year, that is {hours} hours a year.")
    hours = abs(saved) * options.rounds_a_year / 3600
    yearly = year.format(
        rounds=options.rounds_a_year, hours=grouped(hours) if hours >= 10 else decimal_text(hours)
    )
    if options.hour_cost is not None:
        yearly += " " + money.format(
            cost=decimal_text(options.hour_cost, 2), amount=grouped(hours * options.hour_cost)
        )
        yearly += " " + tr("That is in the currency of the hourly cost.")
    caution = tr("The plan is compared with the quicker of today's two orders, so no saving is overstated.")
    return [
        headline.format(time=duration_text(60 * abs(comparison.saved_minutes)), share=share),
        yearly,
        caution,
        *cautions,
    ]


def side_by_side(job: Job, comparison: Comparison) -> list[list[str]]:
    listed, best, after = comparison.as_listed, comparison.best_order, comparison.after
    assert after is not None
    before = min(best, listed, key=lambda figures: figures.total_seconds)

    def row(label: str, value: Callable[[Figures], float], text: Callable[[float], str]) -> list[str]:
        change = value(after) - value(before)
        sign = "" if text(abs(change)) == text(0) else "+" if change > 0 else "−"
        return [label, *(text(value(each)) for each in (listed, best, after)), sign + text(abs(change))]

    return [
        ["", tr("Today, as listed"), tr("Today, best order"), tr("The new plan"), tr("Change")],
        row(tr("Routes"), lambda each: each.routes, grouped),
        row(tr("Total time"), lambda each: each.total_seconds, duration_text),
        row(travel_text(job.district), lambda each: each.walk_seconds, duration_text),
        row(tr("Distance"), lambda each: each.length_metres, lambda m: distance_text(m, job.options.miles)),
        row(tr("Longest route"), lambda each: each.longest_seconds, duration_text),
        row(tr("Routes over their shift"), lambda each: each.over_shift, grouped),
        row(tr("Overtime"), lambda each: each.overtime_seconds, duration_text),
        row(tr("Balance: furthest from the mean"), lambda each: each.imbalance, _percent),
    ]


def customers(job: Job, comparison: Comparison) -> list[list[str]]:
    moves = comparison.moves
    shifts = Counter(
        min(_MOST_DAYS_LISTED, abs(move.new.day - move.old_day))
        for move in moves
        if move.old_day is not None and move.changes_day
    )
    new = sum(move.old is None and move.old_day is None for move in moves)
    same_day = sum(move.changes_route and not move.changes_day for move in moves)
    counts = [
        (tr("Keep their day and their route"), len(moves) - new - same_day - shifts.total()),
        (tr("Keep their day, but change route and reader"), same_day),
        (tr("Change day"), shifts.total()),
    ]
    for days, count in sorted(shifts.items()):
        template = tr("… by {days} working days") if days > 1 else tr("… by 1 working day")
        template = tr("… by {days} working days or more") if days == _MOST_DAYS_LISTED else template
        counts.append((template.format(days=days), count))
    counts += [(tr("New, with no route today"), new)] * bool(new)
    return [
        ["", tr("Meters"), tr("Share")],
        *([label, grouped(count), _percent(count / (len(moves) or 1))] for label, count in counts),
    ]


def assumptions(job: Job) -> list[str]:
    district, crew = job.district, job.district.crew
    speed = f"{decimal_text(crew.speed_kmh)} km/h"
    if job.options.miles:
        speed = f"{decimal_text(crew.speed_kmh * 1000 / METRES_PER_MILE)} mph"
    if not district.rules.drives:
        pace = tr("Readers walk at {speed}, by the shortest way on the map.")
    elif district.driving.road_speeds:
        pace = tr("Readers drive at each road's speed, and at most at {speed}.")
    else:
        pace = tr("Readers drive at {speed}, by the shortest way on the map.")
    placed = [meter.read_seconds for meter in district.meters if meter.placement]
    reading = tr("A meter takes {seconds} seconds to read, on average.")
    shift = tr("A shift is {shift}. Breaks, and the journeys to and from a route, are not in the times.")
    if district.depot is not None:
        shift = tr("A shift is {shift}. Routes start and end at the depot. Breaks are not in the times.")
    sentences = [
        tr("All times are worked out from the map and the meter list in the same way. None was measured."),
        f"{pace.format(speed=speed)} {reading.format(seconds=grouped(sum(placed) / (len(placed) or 1)))}",
        shift.format(shift=duration_text(60 * crew.shift_minutes)),
        tr(
            "'As listed' goes from meter to meter in the list's sequence. Readers may know a better way, "
            "so 'best order' keeps each route's meters and puts them in the quickest order found."
        ),
    ]
    if crossing := district.cutting.crossing_seconds:
        sentences.append(tr("Crossing the street takes {seconds} seconds.").format(seconds=grouped(crossing)))
    if left_out := len(meters_left_out(district)):
        message = tr("Meters that are on no route, and in none of these figures: {count}.")
        sentences.append(message.format(count=grouped(left_out)))
    if job.options.hour_cost is not None:
        sentences.append(tr("Every hour costs the same, overtime too."))
    return sentences


def _percent(share: float) -> str:
    return f"{decimal_text(100 * share)}%"
