"""A plan in words and in files."""

from __future__ import annotations

import datetime
from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING

from meterroute.model import District, Route, RouteKey
from meterroute.progress import Progress, silent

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
) -> list[Path]:
    """Write the plan or the streets, and return the files written."""
    from meterroute import exporters

    layout = paper, one_file_each, meter_list, miles, start_time
    options = exporters.ExportOptions(routes, *layout, allow_out_of_date, monochrome, decimal_comma, period)
    return exporters.export(district, format, Path(path), options, progress)
