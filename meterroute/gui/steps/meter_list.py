"""Step 2: the meter list."""

from PySide6.QtCore import Signal

from meterroute.gui.commands.metering import Metering
from meterroute.gui.state.context import Context
from meterroute.gui.state.totals import meters_on
from meterroute.gui.steps.panel import Panel
from meterroute.gui.widgets.controls import action_button, button, column, group, label, say, set_look
from meterroute.gui.widgets.wording import amount_text, count_text
from meterroute.model import District, Meter
from meterroute.planning.locating.doubts import doubtful_rows


class MetersPanel(Panel):
    unmatched_requested = Signal()
    doubtful_requested = Signal()

    def __init__(self, context: Context, metering: Metering) -> None:
        super().__init__(context, self.tr("Meters"))
        self._about = label()
        self.load = action_button(metering.load, "primary")
        self._matched = label(look="good")
        self._unmatched = label(look="warning")
        self._cut_off = label(look="warning")
        self._unread = label(look="warning")
        self._unread_segments: frozenset[int] = frozenset()
        self.show_unread = button(
            self.tr("Show these streets"),
            lambda: self.document.select(self._unread_segments, zoom=True),
            "link",
        )
        self.show_unmatched = button(self.tr("List the unmatched meters"), self.unmatched_requested.emit)
        how = self.tr("To place one, choose it in the list, press Place on the map, and click its street.")
        self._remedies = group(
            column(self.show_unmatched, label(how, "muted"), action_button(metering.save_unmatched))
        )
        self._doubtful = label(look="warning")
        self.show_doubtful = button(self.tr("List the doubtful meters"), self.doubtful_requested.emit)
        self._changes = action_button(metering.list_changes, "link")
        self._changes.hide()
        metering.list_changes.enabledChanged.connect(self._changes.setVisible)
        self._optional = label(
            self.tr("No list? Go on: the streets marked in step 1 are read at their reading rate."), "muted"
        )
        self._counted: tuple[Meter, ...] | None = None
        self._counts = (0, 0, 0.0)
        parts = (
            self._about,
            self.load,
            self._matched,
            self._changes,
            self._unmatched,
            self._remedies,
            self._doubtful,
            self.show_doubtful,
            self._cut_off,
        )
        self.arrange(self.tr("Where are the meters?"), *parts, self._unread, self.show_unread, self._optional)

    def refresh(self) -> None:
        district = self.document.district
        total, (matched, cut_off, seconds) = len(district.meters), self._count(district)
        on_map = district.rules.has_map
        self._about.setText(
            self.tr(
                "Load a CSV file, a workbook or a GIS layer with each meter's address or coordinates. "
                "The streets that have meters become the required ones."
            )
            if on_map
            else self.tr("A benchmark has demands in place of meters. Go on to the crew.")
        )
        self.load.setVisible(on_map)
        self.load.setText(self.tr("Load a new meter list…") if total else self.tr("Load a meter list…"))
        set_look(self.load, "" if total else "primary")
        self._optional.setVisible(on_map and not total)
        counts = {
            "matched": count_text(matched),
            "total": count_text(total),
            "rest": count_text(total - matched),
        }
        text = self.tr("{matched} of {total} meters are on their streets. Reading them takes {time}.")
        say(self._matched, text.format(time=amount_text(district, seconds), **counts) if matched else "")
        text = self.tr("Unmatched meters: {rest}. They are on no route until you place them.")
        say(self._unmatched, text.format(**counts) if matched < total else "")
        self._remedies.setVisible(matched < total)
        doubtful = len(doubtful_rows(district.meters))
        text = self.tr("Doubtful meters: {count}. They will be read, but may be in the wrong place.")
        say(self._doubtful, text.format(count=count_text(doubtful)) if doubtful else "")
        self.show_doubtful.setVisible(bool(doubtful))
        text = self.tr(
            "Meters on streets that are cut off from the rest: {count}. Such a street takes up a reader's "
            "whole route. To avoid that, place its meters on a street that is joined to the others."
        )
        say(self._cut_off, text.format(count=count_text(cut_off)) if cut_off else "")
        unread = {s: count for s, count in meters_on(district.meters).items() if s not in district.required}
        self._unread_segments = frozenset(unread)
        text = self.tr(
            "Meters on segments that are closed or not required, and so will not be read: {count}."
        )
        say(self._unread, text.format(count=count_text(sum(unread.values()))) if unread else "")
        self.show_unread.setVisible(bool(unread))
        if unread:
            text = self.tr("Will not be read: {count}").format(count=count_text(sum(unread.values())))
            self.report(text, False, alert=True)
        elif total:
            self.report(
                self.tr("{matched} of {total} matched").format(**counts), matched > 0, matched < total
            )
        else:
            self.report(self.tr("Optional") if on_map else self.tr("Not needed"), not on_map)

    def _count(self, district: District) -> tuple[int, int, float]:
        """Matched meters, those of them on islands, and their reading time."""
        if district.meters is not self._counted:
            placed = [
                (each.placement.segment, each.read_seconds) for each in district.meters if each.placement
            ]
            islands = district.streets.islands
            cut_off = sum(segment in islands for segment, _ in placed)
            self._counted = district.meters
            self._counts = len(placed), cut_off, sum(seconds for _, seconds in placed)
        return self._counts
