import numpy as np
import pypdfium2
import pytest
from PySide6.QtPrintSupport import QPrintDialog, QPrinter

from meterroute.errors import InputError
from meterroute.exporters import ExportOptions
from meterroute.gui.commands import printing
from meterroute.gui.commands.printing import pages_to_send, print_sheets
from meterroute.progress import silent
from tests.exporters.plans import planned


@pytest.fixture(autouse=True)
def coarse_pages(monkeypatch):
    monkeypatch.setattr(printing, "_DOTS_PER_INCH", 50)


@pytest.fixture
def printer(qapp, tmp_path):
    made = QPrinter()
    made.setOutputFileName(str(tmp_path / "printed.pdf"))
    return made


def test_ctrl_p_counts_the_pages_prints_them_and_notes_the_sheets(planner, qtbot, tmp_path, monkeypatch):
    def choose_compact(dialog):
        qtbot.waitUntil(lambda: dialog.pages.text() == "3 pages for 2 routes.", timeout=60_000)
        dialog.layouts.setCurrentIndex(dialog.layouts.findData("compact"))
        qtbot.waitUntil(lambda: dialog.pages.text() == "4 pages for 2 routes.", timeout=60_000)
        dialog.ok.click()

    def print_to_a_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        return QPrintDialog.DialogCode.Accepted

    monkeypatch.setattr(QPrintDialog, "exec", print_to_a_file)
    planner.open(planned())
    planner.expect(choose_compact)
    assert planner.work.exporting.printing.shortcut().toString() == "Ctrl+P"
    planner.work.exporting.printing.trigger()
    assert planner.sees("Pages sent to the printer: 4.") and len(planner.document.printed) == 2
    pages = pypdfium2.PdfDocument(tmp_path / "printed.pdf")
    red, _, blue = np.moveaxis(pages[0].render(rev_byteorder=True).to_numpy().astype(int), 2, 0)
    assert len(pages) == 4 and (blue - red > 80).sum() > 500  # the route's line


def test_cancelling_the_systems_dialog_notes_nothing(planner, monkeypatch):
    monkeypatch.setattr(QPrintDialog, "exec", lambda dialog: QPrintDialog.DialogCode.Rejected)
    planner.open(planned())
    planner.expect("Print…")
    planner.work.exporting.sheets.trigger()
    assert not planner.document.printed


def test_on_both_sides_no_two_routes_share_a_sheet(printer):
    assert pages_to_send(printer, [1, 3, 2]) == [0, 1, 2, 3, 4, 5]
    printer.duplex = lambda: QPrinter.DuplexMode.DuplexLongSide
    assert pages_to_send(printer, [1, 3, 2]) == [0, None, 1, 2, 3, None, 4, 5]


def test_a_range_of_pages_is_honoured_and_an_empty_one_refused(printer):
    printer.setFromTo(2, 3)
    assert pages_to_send(printer, [1, 3, 2]) == [1, 2]
    with pytest.raises(InputError, match="none is in the chosen range"):
        pages_to_send(printer, [1])


def test_a_printer_that_refuses_is_told_in_plain_words(printer, tmp_path):
    printer.setOutputFileName(str(tmp_path / "missing" / "printed.pdf"))
    with pytest.raises(InputError, match="did not take the sheets"):
        print_sheets(printer, planned(), ExportOptions(layout="compact"), silent)
