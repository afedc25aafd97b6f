"""Prints the route sheets through the system's dialog.

The sheets are made as a PDF file, and PDFium draws its pages for the printer, since Qt's own PDF module is
not among PySide6's essentials.
"""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from itertools import accumulate
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QMarginsF, QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from meterroute.errors import InputError
from meterroute.exporters import ExportOptions, checked_job
from meterroute.gui.widgets.messages import run_once
from meterroute.language import tr
from meterroute.model import District
from meterroute.progress import Progress

_DOTS_PER_INCH = 300
_PAPERS = {"a4": QPageSize.PageSizeId.A4, "letter": QPageSize.PageSizeId.Letter}


def choose_printer(window: QWidget, name: str, options: ExportOptions) -> QPrinter | None:
    """None if the planner cancels. `name` is the job's, in the printer's queue."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(name)
    printer.setPageSize(QPageSize(_PAPERS[options.paper]))
    printer.setPageMargins(QMarginsF())
    if options.layout == "compact":
        printer.setDuplex(QPrinter.DuplexMode.DuplexLongSide)
    dialog = QPrintDialog(printer, window)
    accepted = run_once(dialog) == QPrintDialog.DialogCode.Accepted
    return printer if accepted else None


def print_sheets(printer: QPrinter, district: District, options: ExportOptions, progress: Progress) -> int:
    """Returns the number of pages sent. The printer's own paper and colour settings win."""
    import pypdfium2

    from meterroute.exporters import pdf

    grey = printer.colorMode() == QPrinter.ColorMode.GrayScale
    paper = next((name for name, id in _PAPERS.items() if id == printer.pageLayout().pageSize().id()), None)
    options = replace(options, paper=paper or options.paper, monochrome=options.monochrome or grey)
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder) / "sheets.pdf"
        try:
            lengths = pdf.write(checked_job(district, "pdf", options, progress, lambda text: None), path)
        except OSError as error:
            message = tr("The sheets could not be prepared in {folder} ({cause}). Free some disk space.")
            raise InputError(message.format(folder=folder, cause=error.strerror or error)) from error
        pages = pages_to_send(printer, lengths)
        with closing(pypdfium2.PdfDocument(path)) as document:
            painter = _begin(printer)
            try:
                for done, number in enumerate(pages):
                    stage = tr("Printing page {number} of {count}").format(number=done + 1, count=len(pages))
                    progress(stage, done / len(pages))
                    if done and not printer.newPage():
                        raise _refused()
                    if number is not None:
                        with closing(document[number]) as page:
                            picture = page.render(scale=_DOTS_PER_INCH / 72, rev_byteorder=True).to_numpy()
                            height, width, _ = picture.shape
                            layout = 3 * width, QImage.Format.Format_RGB888
                            _paint(painter, printer, QImage(picture.tobytes(), width, height, *layout))
            except BaseException:
                printer.abort()
                raise
            finally:
                painter.end()
    if printer.printerState() == QPrinter.PrinterState.Error:
        raise _refused()
    return sum(number is not None for number in pages)


def pages_to_send(printer: QPrinter, lengths: Sequence[int]) -> list[int | None]:
    """Page numbers from 0, for routes of these lengths. None is a blank back: no two routes share a sheet."""
    ranges, two_sided = printer.pageRanges(), printer.duplex() != QPrinter.DuplexMode.DuplexNone
    pages: list[int | None] = []
    for end, length in zip(accumulate(lengths), lengths, strict=True):
        pages += [page for page in range(end - length, end) if ranges.isEmpty() or ranges.contains(page + 1)]
        pages += [None] * (two_sided and len(pages) % 2)
    if not pages:
        message = tr("The sheets have {count} pages, and none is in the chosen range. Choose other pages.")
        raise InputError(message.format(count=sum(lengths)))
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        pages.reverse()
    return pages * (1 if printer.supportsMultipleCopies() else printer.copyCount())


def _begin(printer: QPrinter) -> QPainter:
    painter = QPainter()
    if not painter.begin(printer):
        raise _refused()
    painter.setRenderHints(
        QPainter.RenderHint.LosslessImageRendering | QPainter.RenderHint.SmoothPixmapTransform
    )
    return painter


def _paint(painter: QPainter, printer: QPrinter, image: QImage) -> None:
    """As large as fits in what the printer can reach."""
    room = QRectF(0, 0, printer.width(), printer.height())
    target = QRectF(
        room.topLeft(), QSizeF(image.size()).scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio)
    )
    target.moveCenter(room.center())
    painter.drawImage(target, image)


def _refused() -> InputError:
    return InputError(
        tr("The printer did not take the sheets. Choose another, or export them as a PDF file.")
    )
