"""Step 5: sheets for the readers, and files for other programs."""

from PySide6.QtGui import QAction

from meterroute.gui.commands.exporting import Exporting
from meterroute.gui.context import Context
from meterroute.gui.controls import action_button, label, say
from meterroute.gui.steps.panel import Panel
from meterroute.gui.wording import count_text
from meterroute.planning.reading_order import meters_left_out


class ExportPanel(Panel):
    def __init__(self, context: Context, exporting: Exporting, save: QAction) -> None:
        super().__init__(context, self.tr("Export"))
        self._exporting = exporting
        self._problem = label(look="warning")
        self._billing = label(look="muted")
        self.sheets = action_button(exporting.sheets, "primary")
        self.arrange(
            self.tr("Hand out the plan"),
            self._problem,
            label(self.tr("For the readers"), "section"),
            label(self.tr("A map and numbered directions for each route, ready to print."), "muted"),
            self.sheets,
            action_button(exporting.tracks),
            label(self.tr("For billing"), "section"),
            self._billing,
            action_button(exporting.reading_order),
            label(self.tr("For the office"), "section"),
            action_button(exporting.workbook),
            action_button(exporting.other, text=self.tr("CSV, GIS and other formats…")),
            action_button(exporting.picture),
            label(self.tr("For next month"), "section"),
            label(self.tr("Keep the district, to re-plan it when the meters change."), "muted"),
            action_button(save, text=self.tr("Save the district")),
        )
        exporting.exported.connect(self.refresh)

    def refresh(self) -> None:
        district = self.document.district
        if district.plan is None:
            say(self._problem, self.tr("There is no plan yet. Solve in step 4 first."))
        elif not district.plan_is_current:
            stale = self.tr("The plan is out of date. Solve again in step 4 before you hand it out.")
            say(self._problem, stale)
        else:
            count = len(meters_left_out(district))
            text = self.tr("Meters that are on no route: {count}. They will not be on the sheets.")
            say(self._problem, text.format(count=count_text(count)) if count else "")
        self._billing.setText(
            self.tr("Each meter's day, route and place in the reading order.")
            if district.meters
            else self.tr("The reading order needs a meter list, from step 2.")
        )
        done = district.plan_is_current and self._exporting.plan_exported is district.plan
        self.report(self.tr("Exported") if done else self.tr("Sheets and files"), done)
