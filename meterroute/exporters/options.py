"""What to export, and in which form."""

import datetime
import math
from collections.abc import Collection
from dataclasses import dataclass

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import RouteKey

PAPERS = ("a4", "letter")
LAYOUTS = ("compact", "standard", "detailed")


@dataclass(frozen=True, kw_only=True)
class ExportOptions:
    """A format ignores the options that mean nothing to it."""

    routes: Collection[RouteKey] | None = None  # None: all
    paper: str = "a4"
    layout: str = "standard"  # PDF: how much paper a route gets
    one_file_each: bool = False  # PDF and GPX: a file for each route
    meter_list: bool = False  # PDF: the meters in walking order, with a box for the reading
    miles: bool = False
    start_time: datetime.time = datetime.time(8)
    allow_out_of_date: bool = False
    monochrome: bool = False  # PDF: maps in greys
    decimal_comma: bool = False  # CSV: semicolons and decimal commas, as Excel wants in Brazil or Germany
    period: str = ""  # PDF: a few words for the head of each page, such as the month
    gpx_parts: bool = False  # GPX: numbered tracks that do not cross themselves, for a navigator
    changed_only: bool = False  # billing: only the rows whose cycle, route or sequence changes
    hour_cost: float | None = None  # report: of a reader's hour, in any currency
    rounds_a_year: int = 12  # report: how often each meter is read

    def __post_init__(self) -> None:
        if self.paper.lower() not in PAPERS:
            raise InputError(
                tr("There is no paper size {name}. Choose a4 or letter.").format(name=self.paper)
            )
        if self.layout.lower() not in LAYOUTS:
            message = tr("There is no layout {name}. Choose compact, standard or detailed.")
            raise InputError(message.format(name=self.layout))
        if self.hour_cost is not None and not (math.isfinite(self.hour_cost) and self.hour_cost >= 0):
            message = tr("The cost of an hour is {value}. Give 0 or more.")
            raise InputError(message.format(value=self.hour_cost))
        if not 1 <= self.rounds_a_year <= 366:
            message = tr("The meters are read {value} times a year. Give a value from 1 to 366.")
            raise InputError(message.format(value=self.rounds_a_year))
