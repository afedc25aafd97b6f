"""Says how many pages the route sheets would have. It counts off the window's thread."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from meterroute.errors import InputError
from meterroute.exporters import ExportOptions, count_pages
from meterroute.exporters.job import pages_text
from meterroute.gui.map.background import Background, Checkpoint
from meterroute.gui.shell.warm_up import importing
from meterroute.model import District

_SETTLING_SECONDS = 0.15  # so that several changes in a row make one count


class PageCount(QLabel):
    def __init__(self) -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.setProperty("look", "strong")
        self._background = Background(self)
        self._background.finished.connect(lambda text: self.setText(text))

    def count(self, district: District, options: ExportOptions) -> None:
        def work(checkpoint: Checkpoint) -> str:
            with importing:
                checkpoint()
            assert district.plan is not None
            notes: list[str] = []
            try:
                allowed = replace(options, allow_out_of_date=True)
                pages = count_pages(district, allowed, lambda *_: checkpoint(), notes.append)
            except InputError as error:
                return str(error)
            return " ".join([pages_text(pages, len(options.routes or district.plan.routes)), *notes[:1]])

        self.setText(self.tr("Counting the pages…"))
        self._background.run(work, _SETTLING_SECONDS)

    def stop(self) -> None:
        self._background.abandon()
