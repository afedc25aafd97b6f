"""The rows that the CSV, Excel and GIS formats share. Headers are not translated: scripts rely on them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from meterroute.exporters.job import Itinerary, Job
from meterroute.language import tr
from meterroute.model import District, Meter
from meterroute.planning.itinerary.reading_order import seconds_of_steps
from meterroute.planning.itinerary.totals import RouteTotals
from meterroute.planning.itinerary.wording import (
    METRES_PER_FOOT,
    METRES_PER_MILE,
    landmark,
    route_name,
    street_text,
)
from meterroute.planning.replanning.changes import street_changes

Cell = str | int | float | bool | None
Row = dict[str, Cell]


class RowSet(NamedTuple):
    headers: Sequence[str]
    rows: Sequence[Sequence[Cell]]

    @classmethod
    def of(cls, rows: Sequence[Row]) -> "RowSet":
        """From rows that all have the same keys."""
        return cls(list(rows[0]) if rows else [], [list(row.values()) for row in rows])


def route_cost(district: District, totals: RouteTotals) -> float:
    """The route's part of the plan's cost."""
    return totals.walk_seconds + district.route_cost


def route_row(job: Job, itinerary: Itinerary) -> Row:
    totals = itinerary.totals
    if not job.district.rules.timed:
        figures: Row = {
            "cost": route_cost(job.district, totals),
            "deadhead": totals.deadhead_seconds,
            "demand": totals.read_seconds,
        }
    else:
        drop_off, pick_up = itinerary.end_places
        unit, metres = ("miles", METRES_PER_MILE) if job.options.miles else ("km", 1000)
        figures = {
            "meters": len(itinerary.readings),
            "read_minutes": _minutes(totals.read_seconds),
            "walk_minutes": _minutes(totals.walk_seconds),
            "deadhead_minutes": _minutes(totals.deadhead_seconds),
            "total_minutes": _minutes(totals.total_seconds),
            f"length_{unit}": round(totals.length_metres / metres, 2),
            "over_shift": totals.over_shift,
            "drop_off": drop_off,
            "pick_up": pick_up,
        }
        if job.district.crew.break_minutes:
            figures["break_at"] = job.clock(itinerary.pause.clock_seconds) if itinerary.pause else ""
    return _of_route(job, itinerary, figures)


def direction_rows(job: Job, itinerary: Itinerary) -> list[Row]:
    """The numbered lines of the printed sheet."""
    rows = []
    for line in itinerary.directions:
        row: Row = {"line": line.number, "direction": line.text, "read": line.read}
        clock = itinerary.with_break(line.clock_seconds, line.first_step)
        row |= _figures(job, line.length_metres, line.seconds, clock, len(line.meters))
        rows.append(_of_route(job, itinerary, row))
    return rows


def step_rows(job: Job, itinerary: Itinerary) -> list[Row]:
    district, steps = job.district, itinerary.route.steps
    meters = Counter(reading.step for reading in itinerary.readings)
    rows = []
    clock, times = 0.0, seconds_of_steps(district, itinerary.route, job.meters_on)
    for position, (step, line) in enumerate(zip(steps, itinerary.direction_of_step, strict=True)):
        segment = district.streets[step.segment]
        start, end = step.ends(district.streets)
        seconds = times[position]
        row: Row = {"step": position + 1}
        if district.rules.timed:
            named = line.named_steps or range(line.first_step, line.last_step + 1)
            opens, closes = position == named[0], position == named[-1]
            row |= {
                "line": line.number,
                "street": line.street if position in named else street_text(segment),
                "from_street": line.from_street if opens else landmark(district, start, segment),
                "to_street": line.to_street if closes else landmark(district, end, segment),
            }
        row["action"] = "read" if step.read else "walk"
        row |= _figures(
            job, segment.length_metres, seconds, itinerary.with_break(clock, position), meters[position]
        )
        if not district.rules.timed:
            row["demand"] = district.read_seconds(segment) if step.read else 0
        row |= {"segment": step.segment, "from": start, "to": end}
        rows.append(_of_route(job, itinerary, row))
        clock += seconds
    return rows


def meter_table(job: Job, itineraries: Iterable[Itinerary]) -> RowSet:
    """The reading order. A route is numbered as its reader is, within its day."""
    rows: list[list[Cell]] = []
    meters, codes = [], []
    mark = [True] if job.out_of_date else []
    for itinerary in itineraries:
        codes += [job.code_columns[itinerary.route.key]] * len(itinerary.readings)
        for reading in itinerary.readings:
            rows.append([*itinerary.route.key, reading.sequence, reading.meter.id, reading.segment, *mark])
            meters.append(reading.meter)
    headers = ["day", "route", "sequence", "meter_id", "segment", *(["out_of_date"] if mark else [])]
    table = with_own_columns(RowSet(headers, rows), meters)
    return RowSet(
        distinct([*table.headers, *job.code_columns[job.routes[0].key]]),
        [[*row, *each.values()] for row, each in zip(table.rows, codes, strict=True)],
    )


def left_out_table(meters: Sequence[Meter]) -> RowSet:
    not_read = tr("No route reads its segment.")
    rows: list[list[Cell]] = [
        [meter.line, meter.id, not_read if meter.placement else meter.reason] for meter in meters
    ]
    return with_own_columns(RowSet(["line", "meter_id", "reason"], rows), meters)


def change_table(job: Job) -> RowSet:
    """What the last re-plan gave to the job's routes, or took from them."""
    district, keys = job.district, {route.key for route in job.routes}
    is_whole_plan = district.plan is not None and len(keys) == len(district.plan.routes)
    return RowSet.of(
        [
            {
                "street": each.street,
                "from_route": each.source and route_name(district, each.source),
                "to_route": each.target and route_name(district, each.target),
                "whole_street": not each.is_part,
                "house_numbers": each.houses,
                "meters": each.meters,
                "read_minutes": _minutes(each.read_seconds),
                "segments": " ".join(map(str, sorted(each.segments))),
            }
            for each in street_changes(district)
            if is_whole_plan or each.source in keys or each.target in keys
        ]
    )


def with_own_columns(table: RowSet, meters: Sequence[Meter]) -> RowSet:
    """Adds the columns of the planner's list. A header that is taken gets a number: route, route_2."""
    places: dict[tuple[str, int], int] = {}
    layouts: dict[tuple[str, ...], list[int]] = {}
    layout_of = []
    for meter in meters:
        own = tuple(header for header, _ in meter.columns)
        if own not in layouts:
            keys = [(header, own[:position].count(header)) for position, header in enumerate(own)]
            layouts[own] = [places.setdefault(key, len(places)) for key in keys]
        layout_of.append(layouts[own])
    rows = []
    for row, meter, layout in zip(table.rows, meters, layout_of, strict=True):
        cells = [""] * len(places)
        for place, (_, text) in zip(layout, meter.columns, strict=True):
            cells[place] = text
        rows.append([*row, *cells])
    return RowSet(distinct([*table.headers, *(header for header, _ in places)]), rows)


def distinct(headers: Iterable[str]) -> list[str]:
    """Excel and GeoPackage ignore case in column names, so this does too."""
    names: dict[str, str] = {}
    for header in headers:
        name = stem = header.strip() or "column"
        number = 1
        while name.casefold() in names:
            number += 1
            name = f"{stem}_{number}"
        names[name.casefold()] = name
    return list(names.values())


def _of_route(job: Job, itinerary: Itinerary, row: Row) -> Row:
    route = itinerary.route
    whose: Row = {
        "day": route.day,
        "reader": route.reader,
        "reader_name": job.district.crew.name_of(route.reader),
    }
    mark: Row = {"out_of_date": True} if job.out_of_date else {}
    return {**whose, **row, **mark, **job.code_columns[route.key]}


def _figures(job: Job, metres: float, seconds: float, clock_seconds: float, meters: int) -> Row:
    if not job.district.rules.timed:
        return {"cost": seconds}
    unit, length = ("feet", metres / METRES_PER_FOOT) if job.options.miles else ("metres", metres)
    return {
        f"length_{unit}": round(length, 1),
        "minutes": _minutes(seconds),
        "clock": job.clock(clock_seconds),
        "meters": meters,
    }


def _minutes(seconds: float) -> float:
    return round(seconds / 60, 2)
