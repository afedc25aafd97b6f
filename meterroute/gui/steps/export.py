"""Step 5: sheets for the readers, and files for other programs."""

from PySide6.QtGui import QAction

from meterroute.gui.commands.exporting import Exporting
from meterroute.gui.state.context import Context
from meterroute.gui.steps.panel import Panel
from meterroute.gui.widgets.controls import action_button, label, say
from meterroute.gui.widgets.wording import count_text, plan_warnings
from meterroute.planning.current.codes import has_current_routes
from meterroute.planning.itinerary.wording import route_list


class ExportPanel(Panel):
    def __init__(self, context: Context, exporting: Exporting, save: QAction) -> None:
        super().__init__(context, self.tr("Export"))
        self._exporting = exporting
        self._problem = label(look="warning")
        self._sheets_state = label()
        self._billing = label(look="muted")
        self.sheets = action_button(exporting.sheets, "primary")
        # These show only for a meter list that names the current routes.
        self._with_current_routes = billing, notices, report = [
            action_button(each) for each in (exporting.billing, exporting.notices, exporting.report)
        ]
        self.arrange(
            self.tr("Hand out the plan"),
            self._problem,
            label(self.tr("For the readers"), "section"),
            self._sheets_state,
            self.sheets,
            action_button(exporting.tracks),
            label(self.tr("For billing"), "section"),
            self._billing,
            billing,
            action_button(exporting.reading_order),
            notices,
            label(self.tr("For the office"), "section"),
            report,
            action_button(exporting.workbook),
            action_button(exporting.other, text=self.tr("CSV, GIS and other formats…")),
            action_button(exporting.picture),
        )
        self.foot = action_button(save, text=self.tr("Save the district"))
        self.foot.setToolTip(self.tr("Keep the district, to re-plan it when the meters change."))
        exporting.exported.connect(self.refresh)

    def refresh(self) -> None:
        district = self.document.district
        for each in self._with_current_routes:
            each.setVisible(has_current_routes(district))
        faults = plan_warnings(district, self.context.preferences.miles) if district.plan_is_current else []
        if district.plan is None:
            say(self._problem, self.tr("There is no plan yet. Solve in step 4 first."))
        elif not district.plan_is_current:
            stale = self.tr("The plan is out of date. Re-plan in step 4 before you hand it out.")
            if not district.rules.timed:
                stale = self.tr("The plan is out of date. Solve again in step 4 before you hand it out.")
            say(self._problem, stale)
        else:
            say(self._problem, "\n".join(faults))
        needed, has_printed = self.document.in_need_of_a_sheet, bool(self.document.printed)
        unprinted = self.document.not_yet_printed
        if needed or unprinted:
            lists = (
                (self.tr("In need of a new sheet: {routes}."), needed),
                (self.tr("No sheet yet: {routes}."), unprinted),
            )
            text = "\n".join(line.format(routes=route_list(district, keys)) for line, keys in lists if keys)
        elif has_printed and district.plan_is_current:
            text = self.tr("The sheets that you last made still hold for every route.")
        else:
            text = self.tr("A map and numbered directions for each route, ready to print.")
        say(self._sheets_state, text, "" if needed or unprinted else "muted")
        is_stale = self.document.in_need_of_a_reading_order
        if is_stale:
            text = self.tr("The reading order has changed since you exported it. Export it again.")
        elif district.meters:
            text = self.tr("Each meter's day, route and place in the reading order.")
        else:
            text = self.tr("The reading order needs a meter list, from step 2.")
        say(self._billing, text, "warning" if is_stale else "muted")
        done = district.plan_is_current and (has_printed or self._exporting.plan_exported is district.plan)
        if count := len(needed | unprinted):
            self.report(self.tr("Routes still to print: {count}").format(count=count_text(count)), False)
        elif is_stale:
            self.report(self.tr("New reading order needed"), False)
        else:
            self.report(self.tr("Exported") if done else self.tr("Sheets and files"), done)
