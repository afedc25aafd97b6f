"""Changes what is to be done on the selected segments."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction

from meterroute.drawing.arrays import arrays_of
from meterroute.gui.dialogs.reading_time import ReadingTimeDialog
from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import action, plain_name
from meterroute.gui.widgets.wording import count_text
from meterroute.model import District
from meterroute.planning.edits.marks import paths_among, set_both_sides, set_closed, set_required, with_twins

Mark = Callable[[District, frozenset[int], bool], District]


class Marking(QObject):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context, self._document = context, context.document
        self.require = self._action(self.tr("Mark as &required"), set_required, True, "Ctrl+R", "check")
        self.release = self._action(self.tr("Mark as &not required"), set_required, False, "Del", "close")
        self.reading_time = action(
            self, self.tr("Set the reading &time…"), self._set_time, keys="Ctrl+T", picture="timer-outline"
        )
        self.one_side = self._action(self.tr("Read one &side at a time"), set_both_sides, True)
        self.one_side.setToolTip(self.tr("For a wide or busy street: each side is a segment of its own"))
        self.zigzag = self._action(self.tr("Read both sides in one &zigzag pass"), set_both_sides, False)
        self.close = self._action(self.tr("&Close to walking"), set_closed, True, picture="cancel")
        self.close.setToolTip(self.tr("No route may pass here"))
        self.reopen = self._action(self.tr("&Open to walking"), set_closed, False)
        self.more = [self.one_side, self.zigzag, self.close, self.reopen]
        self.actions = [self.require, self.release, self.reading_time, *self.more]
        self._document.selection_changed.connect(self._enable)
        self._document.changed.connect(lambda: context.notices.withdraw("paths"))
        context.follow(self._enable)

    def _action(self, text: str, mark: Mark, value: bool, keys: str = "", picture: str = "") -> QAction:
        made = action(self, text, lambda: self._mark(plain_name(made), mark, value), "", keys, picture)
        return made

    def _mark(self, text: str, mark: Mark, value: bool) -> None:
        document, notices = self._document, self._context.notices
        wholes = document.district.streets.whole_ids(document.selection)
        is_marking = mark is set_required and value
        paths = paths_among(document.district, document.swept) if is_marking else frozenset()
        ids, path_count = document.selection - paths, len(document.district.streets.whole_ids(paths))
        if not self._context.apply(text, lambda district: mark(district, ids, value)):
            return
        # The selection stays for the next mark, such as the reading time.
        district = document.district
        document.select(
            with_twins(district, wholes) if mark is set_both_sides else document.selection - paths
        )
        if paths:
            told = self.tr(
                "The streets are marked. Segments of paths, tracks and service roads left out: {count}."
            )
            offer = self.tr("Mark them too"), lambda: self._mark_paths(text, paths)
            notices.post("paths", told.format(count=count_text(path_count)), offer)
        if is_marking and ids & district.closed:
            self._context.hint(self.tr("Closed segments stay unmarked. Open them first."))
        else:
            self._context.hint(
                self.tr("Done: {change}. Press Esc to clear the selection.").format(change=text)
            )

    def _mark_paths(self, text: str, paths: frozenset[int]) -> None:
        self._context.apply(text, lambda district: set_required(district, paths, True))

    def _set_time(self) -> None:
        document, miles = self._document, self._context.preferences.miles
        dialog = ReadingTimeDialog(self._context.window, document.district, document.selection, miles)
        if dialog.run():
            self._context.apply(self.tr("Set the reading time"), dialog.change)

    def _enable(self) -> None:
        district, selection = self._document.district, self._document.selection
        allowed = self._document.editable and bool(selection) and district.rules.has_map
        drives = district.rules.drives
        self.close.setText(self.tr("&Close to driving") if drives else self.tr("&Close to walking"))
        self.reopen.setText(self.tr("&Open to driving") if drives else self.tr("&Open to walking"))
        network = arrays_of(district.streets)
        sides = network.sides[network.mask(selection)]
        for each, applies in (
            (self.require, not selection <= district.required),
            (self.release, not selection.isdisjoint(district.required)),
            (self.reading_time, True),
            (self.one_side, not sides.all() or bool(district.timed_crossings)),
            (self.zigzag, sides.any() or bool(district.timed_crossings)),
            (self.close, not selection <= district.closed),
            (self.reopen, not selection.isdisjoint(district.closed)),
        ):
            each.setEnabled(bool(allowed and applies))
