"""What to export, and in which form."""

import datetime
from collections.abc import Collection
from dataclasses import dataclass

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import RouteKey

PAPERS = ("a4", "letter")


@dataclass(frozen=True)
class ExportOptions:
    """A format ignores the options that mean nothing to it."""

    routes: Collection[RouteKey] | None = None  # None: all
    paper: str = "a4"
    one_file_each: bool = False  # PDF and GPX: a file for each route
    meter_list: bool = False  # PDF: the meters in walking order, with a box for the reading
    miles: bool = False
    start_time: datetime.time = datetime.time(8)
    allow_out_of_date: bool = False
    monochrome: bool = False  # PDF: maps in greys
    decimal_comma: bool = False  # CSV: semicolons and decimal commas, as Excel wants in Brazil or Germany
    period: str = ""  # PDF: a few words for the head of each page, such as the month

    def __post_init__(self) -> None:
        if self.paper.lower() not in PAPERS:
            raise InputError(
                tr("There is no paper size {name}. Choose a4 or letter.").format(name=self.paper)
            )
