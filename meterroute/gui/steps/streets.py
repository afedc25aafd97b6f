"""Step 1: which streets are read, and how long that takes."""

from meterroute.gui.commands.marking import Marking
from meterroute.gui.commands.selecting import Selecting
from meterroute.gui.state.context import Context
from meterroute.gui.steps.panel import Panel
from meterroute.gui.widgets.controls import (
    action_button,
    button,
    column,
    decimal,
    group,
    label,
    menu_button,
    row,
    say,
    show_value,
)
from meterroute.gui.widgets.wording import count_text, km_per_unit, rate_unit
from meterroute.planning.edits.marks import set_default_rate
from meterroute.planning.itinerary.wording import distance_text


class StreetsPanel(Panel):
    def __init__(self, context: Context, selecting: Selecting, marking: Marking) -> None:
        super().__init__(context, self.tr("Streets"))
        self._summary = label()
        self._islands = label(look="warning")
        self.show_islands = button(self.tr("Show the cut-off streets"), selecting.islands.trigger, "link")
        self._selected = label(look="section")
        self.rate = decimal(0, 10_000, 0)
        self.rate.setToolTip(self.tr("For required streets with no meters and no reading time of their own"))
        self.rate.valueChanged.connect(self._set_rate)
        self._tools = group(
            column(
                label(self.tr("To change that, select streets"), "section"),
                label(self.tr("Click them on the map, draw a box or a lasso, or choose:"), "muted"),
                row(
                    action_button(selecting.by_name, text=self.tr("By name…")),
                    action_button(selecting.by_class, text=self.tr("By road class…")),
                ),
                self._selected,
                row(
                    action_button(marking.require, text=self.tr("Required")),
                    action_button(marking.release, text=self.tr("Not required")),
                ),
                row(
                    action_button(marking.reading_time, text=self.tr("Reading time…")),
                    menu_button(self.tr("More"), marking.more),
                ),
                label(self.tr("Reading rate"), "section"),
                self.rate,
            )
        )
        self._tip = label(self.tr("If you have a meter list, go on: it marks the streets for you."), "muted")
        parts = self._summary, self._tip, self._tools, self._islands, self.show_islands
        self.arrange(self.tr("Which streets are read?"), *parts)
        self.document.selection_changed.connect(self._count_selection)

    def refresh(self) -> None:
        district, miles = self.document.district, self.context.preferences.miles
        streets, on_map = district.streets.uncut, district.rules.has_map
        required = district.streets.whole_ids(district.required)
        counts = {"required": count_text(len(required)), "total": count_text(len(streets))}
        text = self.tr("{required} of {total} segments are required: they must be read.").format(**counts)
        if on_map:
            length = distance_text(sum(streets[id_].length_metres for id_ in required), miles)
            text += " " + self.tr("That is {length} of street.").format(length=length)
        else:
            text += " " + self.tr("A benchmark's streets are as its file gives them.")
        self._summary.setText(text)
        islands = self.tr(
            "Segments cut off from the rest: {count}. No path leads to them from the main network, "
            "so they are read only if you mark them."
        )
        say(self._islands, islands.format(count=count_text(len(streets.islands))) if streets.islands else "")
        self.show_islands.setVisible(bool(streets.islands))
        self._tools.setVisible(on_map)
        self._tip.setVisible(on_map and not district.meters)
        self.rate.setEnabled(self.document.editable)
        show_value(self.rate, district.read_minutes_per_km * km_per_unit(miles), rate_unit(miles))
        self._count_selection()
        self.report(self.tr("{required} of {total} required").format(**counts), bool(district.required))

    @property
    def may_go_on(self) -> bool:
        return True

    def _count_selection(self) -> None:
        count = len(self.document.district.streets.whole_ids(self.document.selection))
        text = self.tr("Mark the selection ({count})") if count else self.tr("Then mark them")
        self._selected.setText(text.format(count=count_text(count)))

    def _set_rate(self, rate: float) -> None:
        per_km = rate / km_per_unit(self.context.preferences.miles)
        changed = set_default_rate(self.document.district, per_km)
        self.document.edit(self.tr("Change the reading rate"), changed, typing=True)
