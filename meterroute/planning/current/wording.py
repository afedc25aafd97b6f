"""A comparison with the current routes, in the planner's words."""

from meterroute.language import grouped, tr
from meterroute.planning.current.comparison import Comparison, Figures
from meterroute.planning.itinerary.wording import distance_text, duration_text, travel_text

_BRIEF_ROWS = (0, 1, 2, 4, 6)
_UNLIKELY_TIMES_BEST = 2  # no reader keeps to a sequence that takes so much longer, and more than a shift


def comparison_rows(
    comparison: Comparison, miles: bool = False, brief: bool = False
) -> list[tuple[str, ...]]:
    """A table with its headings: a column for each order of the current routes, and one for the plan."""

    def column(heading: str, figures: Figures) -> list[str]:
        return [
            heading,
            duration_text(figures.total_seconds),
            distance_text(figures.length_metres, miles),
            duration_text(figures.walk_seconds),
            grouped(figures.routes),
            duration_text(figures.longest_seconds),
            grouped(figures.over_shift),
            duration_text(figures.overtime_seconds),
        ]

    captions = ["", tr("Total"), tr("Distance"), travel_text(comparison.district), tr("Routes")]
    captions += [tr("Longest route"), tr("Over the shift"), tr("Overtime")]
    columns = [column(tr("As listed"), comparison.as_listed), column(tr("Best order"), comparison.best_order)]
    columns += [column(tr("New plan"), comparison.after)] if comparison.after else []
    rows = list(zip(captions, *columns, strict=True))
    return [rows[at] for at in _BRIEF_ROWS] if brief else rows


def comparison_sentences(comparison: Comparison) -> list[str]:
    """What the plan saves, whom it moves, and what the current routes leave out."""
    sentences, saved = [], 60 * comparison.saved_minutes
    if comparison.after and abs(saved) >= 30:
        text = tr("The plan saves {time} on the current routes in their best order.")
        if saved < 0:
            text = tr("The plan takes {time} more than the current routes in their best order.")
        sentences.append(text.format(time=duration_text(abs(saved))))
    if comparison.after and comparison.meters_changed_route + comparison.meters_changed_day:
        text = tr("Meters that change route: {route} of {total}. That change day: {day}.")
        counts = comparison.meters_changed_route, len(comparison.moves), comparison.meters_changed_day
        sentences.append(
            text.format(**dict(zip(("route", "total", "day"), map(grouped, counts), strict=True)))
        )
    elif comparison.after:
        sentences.append(tr("Every meter keeps its route and its day."))
    if new := comparison.meters_without_route:
        text = tr("Meters that have no route in the list: {count}. A plan shares them out.")
        sentences.append(text.format(count=grouped(new)))
    return sentences + comparison_cautions(comparison)


def comparison_cautions(comparison: Comparison) -> list[str]:
    """Where the figures for the current routes may not be what happens today."""
    district, best, cautions = comparison.district, comparison.best_order.seconds, []
    if district.rules.drives:
        text = tr("Today's routes are timed as if driven, with a stop to read each meter and no radio.")
        cautions.append(text + " " + tr("If they are walked today, their real times and the saving differ."))
    if district.crew.away:
        cautions.append(
            tr("Someone is away in the plan, but today's routes are timed with everyone at work.")
        )
    unlikely = sum(
        seconds > max(_UNLIKELY_TIMES_BEST * best[key], district.rules.capacity_of(key))
        for key, seconds in comparison.as_listed.seconds.items()
    )
    if unlikely:
        text = tr(
            "On {count} of {total} routes, the listed sequence takes over a shift and over twice the best "
            "order, so it is hardly what readers follow. Go by 'best order', not by 'as listed'."
        )
        cautions.append(text.format(count=grouped(unlikely), total=grouped(len(best))))
    return cautions
