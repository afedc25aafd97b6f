"""A plan in words and in files."""

from __future__ import annotations

import datetime
from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING

from meterroute.model import District, Route, RouteKey
from meterroute.progress import Notify, Progress, silent, unheard

if TYPE_CHECKING:
    from meterroute.planning.itinerary.directions import Direction


def directions(district: District, route: Route, miles: bool = False) -> list[Direction]:
    """The route in words, as on its sheet: one line for each stretch of one street."""
    from meterroute.planning.itinerary import directions as wording

    return wording.directions(district, route, miles)


def export(
    district: District,
    format: str,
    path: Path | str,
    *,
    routes: Collection[RouteKey] | None = None,
    paper: str = "a4",
    one_file_each: bool = False,
    meter_list: bool = False,
    miles: bool = False,
    start_time: datetime.time = datetime.time(8),
    allow_out_of_date: bool = False,
    monochrome: bool = False,
    decimal_comma: bool = False,
    period: str = "",
    progress: Progress = silent,
    layout: str = "standard",
    gpx_parts: bool = False,
    changed_only: bool = False,
    hour_cost: float | None = None,
    rounds_a_year: int = 12,
    notify: Notify = unheard,
) -> list[Path]:
    """Write the plan or the streets, and return the files written. docs/exports.md has each format.

    `routes` limits the export to these; `sheets_due(district)` gives those that need a new sheet.
    `one_file_each` makes a PDF or GPX file for each route. `miles` gives distances in miles and feet,
    and the clock begins at `start_time`. `allow_out_of_date` exports a plan that is older than the last
    change. `decimal_comma` writes CSV files with semicolons and decimal commas.

    The sheets are on `paper` "a4" or "letter", in the `layout` "compact", "standard" or "detailed".
    `meter_list` adds a box for each reading, `monochrome` draws the maps in greys, and `period` is a few
    words for the head of each page. `notify` is told the number of pages before any is drawn.

    `gpx_parts` cuts each route into numbered tracks that do not cross themselves, for a navigator.
    With `changed_only`, "billing" has only the rows that change. Given the `hour_cost` of a reader,
    "report" shows the saving over `rounds_a_year` readings of each meter.
    """
    from meterroute import exporters

    options = exporters.ExportOptions(
        routes=routes,
        paper=paper,
        layout=layout,
        one_file_each=one_file_each,
        meter_list=meter_list,
        miles=miles,
        start_time=start_time,
        allow_out_of_date=allow_out_of_date,
        monochrome=monochrome,
        decimal_comma=decimal_comma,
        period=period,
        gpx_parts=gpx_parts,
        changed_only=changed_only,
        hour_cost=hour_cost,
        rounds_a_year=rounds_a_year,
    )
    return exporters.export(district, format, Path(path), options, progress, notify)
