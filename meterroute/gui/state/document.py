"""The open district, its undo history, and what the planner has chosen in it."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

if TYPE_CHECKING:
    from meterroute.model import District, Route, RouteKey
    from meterroute.planning.itinerary.printed import Stamps

UNDO_STEPS = 200


class Document(QObject):
    """Panels never talk to each other: they change the document, and follow its signals."""

    opened = Signal()  # another district; `changed` comes just before
    changed = Signal()
    selection_changed = Signal()
    route_chosen = Signal()
    busy_changed = Signal()
    zoom_requested = Signal(object)  # to these segment ids

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self, undoLimit=UNDO_STEPS)
        self.path: Path | None = None
        self.selection: frozenset[int] = frozenset()
        self.swept: frozenset[int] = frozenset()  # the part of the selection that a box or a lasso took
        self.route_key: RouteKey | None = None
        self.busy = False  # a solve is running, and nothing may change under it
        self.printed: Stamps = {}  # outside the history: undoing an edit takes back no paper
        self.billed = ""  # likewise
        self._district: District | None = None

    @property
    def is_open(self) -> bool:
        return self._district is not None

    @property
    def district(self) -> District:
        assert self._district is not None
        return self._district

    @property
    def title(self) -> str:
        return self.path.name if self.path else self.district.name

    @property
    def editable(self) -> bool:
        return self.is_open and not self.busy

    @property
    def modified(self) -> bool:
        return self.is_open and not self.history.isClean()

    @property
    def routes(self) -> tuple[Route, ...]:
        """The plan's routes; none if it walks segments that no longer exist."""
        from meterroute.gui.state.totals import routes_of

        return routes_of(self._district) if self._district else ()

    @property
    def route(self) -> Route | None:
        return next((route for route in self.routes if route.key == self.route_key), None)

    @property
    def in_need_of_a_sheet(self) -> frozenset[RouteKey]:
        from meterroute.planning.itinerary.printed import in_need_of_a_sheet

        return in_need_of_a_sheet(self.printed, self.district)

    @property
    def not_yet_printed(self) -> frozenset[RouteKey]:
        from meterroute.planning.itinerary.printed import not_yet_printed

        return not_yet_printed(self.printed, self.district)

    @property
    def in_need_of_a_reading_order(self) -> bool:
        """Whether the one that went to billing no longer holds."""
        from meterroute.planning.itinerary.printed import billing_is_stale

        return bool(self.billed) and billing_is_stale(self.to_save)

    @property
    def to_save(self) -> District:
        return replace(self.district, printed=self.printed, billed=self.billed)

    def note_printed(self, keys: Collection[RouteKey] | None) -> None:
        """The sheets of these routes, or with None of all, have been made of the plan as it is."""
        from meterroute.planning.itinerary.printed import with_printed

        self._note_exports(with_printed(self.to_save, keys))

    def note_billed(self) -> None:
        from meterroute.planning.itinerary.printed import with_billed

        self._note_exports(with_billed(self.to_save))

    def _note_exports(self, stamped: District) -> None:
        if (stamped.printed, stamped.billed) != (self.printed, self.billed):
            self.printed, self.billed = stamped.printed, stamped.billed
            self.history.resetClean()
            self.changed.emit()

    def open(self, district: District, path: Path | None, saved: bool = True) -> None:
        self.path, self.printed, self.billed = path, district.printed, district.billed
        self.selection, self.swept, self.route_key = frozenset(), frozenset(), None
        self.history.clear()
        self.show(district)
        if not saved:
            self.history.resetClean()
        self.opened.emit()

    def edit(self, text: str, district: District, typing: bool = False) -> None:
        """Make `district` the current one. `text` names the change in the Undo menu.

        A run of `typing` edits with the same text is undone as one.
        """
        if district is not self._district:
            self.history.push(_Swap(self, text, district, typing))

    def show(self, district: District) -> None:
        """Change the district without a trace in the history. Anything but undo and redo calls `edit`."""
        self._district = district
        streets = district.streets
        self.selection = streets.with_pieces(filter(streets.index.__contains__, self.selection))
        if self.route is None:
            self.route_key = None
        self.changed.emit()

    def select(self, ids: Iterable[int], zoom: bool = False) -> None:
        """A piece of a cut segment brings the other pieces with it."""
        streets = self.district.streets
        chosen = streets.with_pieces(filter(streets.index.__contains__, ids))
        self.swept &= chosen
        if chosen != self.selection:
            self.selection = chosen
            self.selection_changed.emit()
        if zoom and chosen:
            self.zoom_requested.emit(chosen)

    def note_swept(self, ids: frozenset[int]) -> None:
        """A box or a lasso is about to add these to the selection."""
        self.swept |= ids

    def choose_route(self, key: RouteKey | None, zoom: bool = False) -> None:
        if key != self.route_key:
            self.route_key = key
            self.route_chosen.emit()
        if zoom and (route := self.route):
            self.zoom_requested.emit(frozenset(step.segment for step in route.steps))

    def set_busy(self, busy: bool) -> None:
        self.busy = busy
        self.busy_changed.emit()


class _Swap(QUndoCommand):
    """Districts are immutable, so every edit is undone by going back to the one before."""

    def __init__(self, document: Document, text: str, after: District, typing: bool) -> None:
        super().__init__(text)
        self._typing = typing
        self._document, self._before, self._after = document, document.district, after

    def id(self) -> int:
        return 1 if self._typing else -1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Swap) or other.text() != self.text():
            return False
        self._after = other._after
        return True

    def redo(self) -> None:
        self._document.show(self._after)

    def undo(self) -> None:
        self._document.show(self._before)
