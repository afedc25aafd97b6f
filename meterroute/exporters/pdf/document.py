"""Sections of pages as one PDF file."""

from collections.abc import Sequence
from pathlib import Path

from reportlab import rl_config
from reportlab.pdfgen.canvas import Canvas

from meterroute.exporters.job import Job
from meterroute.exporters.pdf.lettering import REGULAR, printable
from meterroute.exporters.pdf.pages import Section, draw_page, page_size
from meterroute.language import tr


def write_files(job: Job, files: Sequence[tuple[Path, Sequence[Section]]], subject: str) -> None:
    rl_config.useA85 = 0  # ReportLab would spell each compressed page in letters: slow, and a quarter larger
    done, count = 0, sum(len(section.pages) for _, sections in files for section in sections)
    for path, sections in files:
        canvas = Canvas(str(path), page_size(job), pageCompression=1, initialFontName=REGULAR)
        canvas.setTitle(printable(sections[0].title))
        canvas.setCreator("meterroute")
        canvas.setAuthor("")
        canvas.setSubject(subject)
        for section in sections:
            bookmark = f"page{canvas.getPageNumber()}"
            canvas.bookmarkPage(bookmark)
            canvas.addOutlineEntry(printable(section.title), bookmark)
            for number in range(1, len(section.pages) + 1):
                stage = tr("Drawing page {number} of {count}").format(number=done + 1, count=count)
                job.progress(stage, done / count)
                draw_page(canvas, job, section, number)
                done += 1
        canvas.save()
