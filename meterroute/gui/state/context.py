"""What every panel and command works with."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtWidgets import QMainWindow

from meterroute.gui.shell.notices import Notices
from meterroute.gui.state.document import Document
from meterroute.gui.state.jobs import run_job
from meterroute.gui.state.preferences import Preferences

if TYPE_CHECKING:
    from meterroute.model import District


class Context(NamedTuple):
    window: QMainWindow
    document: Document
    preferences: Preferences
    notices: Notices

    def apply(self, text: str, change: Callable[[District], District], about: str = "") -> bool:
        """Make an edit that can be undone, off the window's thread. False if it was refused or cancelled.

        `text` names it in the Undo menu, and `about` explains the wait if it is slow.
        """
        if not self.document.editable:
            return False
        before = self.document.district
        after = run_job(self.window, text, lambda progress: ready_to_show(change(before)), about=about)
        if after is not None:
            self.document.edit(text, after)
        return after is not None

    def follow(self, refresh: Callable[[], None]) -> None:
        """Call `refresh` whenever the district, the units or the theme change, or a solve starts or ends."""
        for signal in (self.document.changed, self.document.busy_changed, self.preferences.changed):
            signal.connect(lambda: refresh() if self.document.is_open else None)

    def hint(self, text: str) -> None:
        self.window.statusBar().showMessage(text, 8000)


def ready_to_show(district: District) -> District:
    """Fills the district's caches, which for a city is too slow for the window's thread."""
    from meterroute.drawing.arrays import arrays_of
    from meterroute.drawing.colours import route_colours
    from meterroute.gui.state.totals import changes_of, meters_on, read_seconds_of, totals_of
    from meterroute.planning.current.comparison import known_comparison, meter_moves
    from meterroute.planning.itinerary.printed import stamps_of

    _ = arrays_of(district.streets).lines.boxes
    route_colours(district)
    totals_of(district)
    stamps_of(district)
    changes_of(district)
    if known_comparison(district):
        meter_moves(district)
    read_seconds_of(district)
    meters_on(district.meters)
    streets = district.streets
    _ = district.fingerprint, district.route_of, streets.index, streets.islands, streets.at_junction
    _ = streets.pieces_of, streets.uncut.index, streets.uncut.islands, streets.uncut.at_junction
    return district
