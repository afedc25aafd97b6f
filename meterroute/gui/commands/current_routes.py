"""Shows the routes that the meter list names."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject

from meterroute.drawing.view import MapView
from meterroute.gui.dialogs.before_after import BeforeAfterDialog, pictured
from meterroute.gui.map.widget import MapWidget
from meterroute.gui.state.context import Context
from meterroute.gui.state.jobs import run_job
from meterroute.gui.widgets.controls import action
from meterroute.model import District
from meterroute.planning.current.codes import has_current_routes
from meterroute.planning.solving.options import SolveOptions


class CurrentRoutes(QObject):
    def __init__(self, context: Context, map_widget: MapWidget) -> None:
        super().__init__(context.window)
        self._context, self._document, self._map = context, context.document, map_widget
        self.compare = action(
            self,
            self.tr("&Before and after…"),
            self._compare,
            self.tr("The routes that the meter list names, beside the plan"),
        )
        context.follow(self._enable)

    def show_if_unplanned(self) -> None:
        """After a list is loaded: its routes become the plan of a district that has none."""
        district = self._document.district
        if district.plan is None and has_current_routes(district) and not district.radio.on:
            about = self.tr(
                "The list names today's routes. Each is being timed, as listed and in its best order. "
                "If you cancel, the meters stay loaded."
            )
            self._context.apply(self.tr("Show the current routes"), _with_current_routes, about)

    def _enable(self) -> None:
        self.compare.setEnabled(self._document.editable and has_current_routes(self._document.district))

    def _compare(self) -> None:
        window, district, now = self._context.window, self._document.district, self._map.view
        view = MapView(by_day=now.by_day, dark=now.dark, miles=now.miles)
        work = partial(pictured, district, view, window.devicePixelRatioF())
        if shown := run_job(window, self.tr("Before and after"), work):
            best_order = shown.comparison.district.best_order
            if best_order != district.best_order:
                self._document.show(replace(district, best_order=best_order))
            BeforeAfterDialog(window, shown, self._context.preferences.miles).run()


def _with_current_routes(district: District) -> District:
    from meterroute.planning.current.crew import with_listed_crew
    from meterroute.planning.solving.solve import solve

    return solve(with_listed_crew(district), SolveOptions(from_current="order", iterations=1))
