"""The printed sheets: an overview for the planner, then the maps and directions of each route."""

from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path

from meterroute.exporters.job import Job, pages_text
from meterroute.exporters.pdf.document import write_files
from meterroute.exporters.pdf.lettering import register_fonts
from meterroute.exporters.pdf.overview import overview_pages
from meterroute.exporters.pdf.pages import Section
from meterroute.exporters.pdf.route_pages import route_pages
from meterroute.language import tr
from meterroute.planning.itinerary.wording import cycle_text, date_text


def write(job: Job, path: Path) -> list[int]:
    """Returns the number of pages of the overview, if there is one, and of each route."""
    sections = lay_out(job)
    job.notify(pages_text(sections_length(sections), len(job.routes)))
    write_files(job, [(path, sections)], tr("Route sheets"))
    return [len(section.pages) for section in sections]


def write_each(job: Job, paths: Sequence[Path]) -> None:
    sections = lay_out(job)
    job.notify(pages_text(sections_length(sections), len(job.routes)))
    write_files(job, [(path, [each]) for path, each in zip(paths, sections, strict=True)], tr("Route sheets"))


def lay_out(job: Job) -> list[Section]:
    """All the pages, ready to be drawn. This takes a small part of the time that drawing them does."""
    register_fonts()
    district, itineraries, sections = job.district, [], []
    for done, route in enumerate(job.routes):
        job.progress(tr("Laying out the sheets"), done / len(job.routes))
        itineraries.append(job.itinerary(route))
        date = district.calendar.date_of(route.day)
        when = filter(
            None, [date_text(date, with_year=True) if date else "", cycle_text(district, route.day)]
        )
        sections.append(Section(itineraries[-1].title, route_pages(job, itineraries[-1]), " · ".join(when)))
    # Compact sheets are printed on both sides and handed out as they come, so nothing goes before them.
    if job.options.one_file_each or job.options.layout.lower() == "compact":
        return sections
    # The overview's length does not depend on the page numbers in it.
    overview_length = len(overview_pages(job, itineraries, [9999] * len(sections)))
    first_pages = list(accumulate((len(each.pages) for each in sections[:-1]), initial=overview_length + 1))
    return [Section(district.name, overview_pages(job, itineraries, first_pages)), *sections]


def sections_length(sections: Sequence[Section]) -> int:
    return sum(len(section.pages) for section in sections)
