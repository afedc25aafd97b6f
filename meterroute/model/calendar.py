"""The dates of a plan's days."""

import datetime
from dataclasses import dataclass


@dataclass(frozen=True)
class Calendar:
    first_date: datetime.date | None = None  # None leaves the days without dates
