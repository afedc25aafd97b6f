"""Chooses methods, races them, and shows how each is doing."""

import math
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from meterroute.bench.cases import methods_for
from meterroute.bench.catalogue import Entry
from meterroute.bench.race import Lane, Race
from meterroute.gui.lab.curves import Curves, method_colour
from meterroute.gui.shell.failures import show_failure
from meterroute.gui.state.jobs import Job
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import button, column, decimal, label, row, whole_number
from meterroute.gui.widgets.method_titles import method_title
from meterroute.model import District
from meterroute.solver.methods import METHODS

_FIRST_CHOSEN = ("ga", "ga-2016", "ga-2006", "path-scanning", "matheuristic")
_REDRAW_MILLISECONDS = 400


class RacePanel(QWidget):
    open_requested = Signal(object)

    def __init__(self, load_case: Callable[[], District | None]) -> None:
        super().__init__()
        self._load_case = load_case
        self._covered: list[str] = []
        self._wanted = set(_FIRST_CHOSEN)  # a tick comes back with the next case that the method covers
        self._job: Job[None] | None = None
        self.race: Race | None = None
        self.methods = {name: QCheckBox(method_title(name)) for name in METHODS}
        grid = QGridLayout()
        for position, (name, box) in enumerate(self.methods.items()):
            box.toggled.connect(partial(self._tick, name))
            grid.addWidget(box, *divmod(position, 3))
        self.seconds = decimal(0.1, 3600, 5, "s")
        self.seconds.setToolTip(self.tr("The methods run in turn, each on one core, for this long."))
        self._seed = whole_number(1, 999_999, 1)
        self.start = button(self.tr("&Race"), self._start, "primary")
        self.stop = button(self.tr("S&top"), self.stop_race)
        self.open_winner = button(self.tr("Open the &best plan"), self._open_winner)
        self.curves = Curves()
        self.standings = RowTable(sortable=False)
        self.standings.setFixedHeight(6 * (self.fontMetrics().height() + 9))
        self._stage = label(look="muted")
        each, seed = label(self.tr("Time for each"), wrap=False), label(self.tr("Seed"), wrap=False)
        settings = row(each, self.seconds, seed, self._seed, None, self.stop, self.start)
        footer = row(self._stage, self.open_winner)
        footer.setStretch(0, 1)
        layout = column(
            label(self.tr("Race the methods"), "strong"), grid, settings, self.curves, self.standings, footer
        )
        layout.setStretchFactor(self.curves, 1)
        self.setLayout(layout)
        self._timer = QTimer(self, interval=_REDRAW_MILLISECONDS)
        self._timer.timeout.connect(self._follow)
        self._show_standings()

    @property
    def running(self) -> bool:
        return self._timer.isActive()

    def set_case(self, entry: Entry | None) -> None:
        self._covered = methods_for(entry.case.depot, entry.one_way) if entry else []
        for name, box in self.methods.items():
            box.setChecked(name in self._wanted and name in self._covered)
        self._enable()

    def stop_race(self) -> None:
        if self.race:
            self.race.stopped.set()

    def _tick(self, name: str, ticked: bool) -> None:
        if name in self._covered:
            self._wanted = self._wanted | {name} if ticked else self._wanted - {name}
        self._enable()

    def _chosen(self) -> list[str]:
        return [name for name in self._covered if self.methods[name].isChecked()]

    def _enable(self) -> None:
        for name, box in self.methods.items():
            box.setEnabled(name in self._covered and not self.running)
            tip = self.tr("On the command line: {name}").format(name=name)
            box.setToolTip(tip if name in self._covered else self.tr("This method does not cover the case."))
        self.start.setEnabled(bool(self._chosen()) and not self.running)
        self.stop.setEnabled(self.running)
        self.open_winner.setEnabled(not self.running and bool(self.race and self.race.winner))

    def _start(self) -> None:
        district = self._load_case()
        if district is None:
            return
        race = self.race = Race(district, self._chosen(), self.seconds.value(), self._seed.value())
        self._job = Job(lambda progress: race.run())
        self._job.start()
        self._timer.start()
        self._enable()
        self._follow()

    def _follow(self) -> None:
        job, race = self._job, self.race
        assert job and race
        finished = not job.is_alive()
        self.curves.show_race(race)
        self._show_standings()
        stages = (f"{method_title(lane.method)}: {lane.stage}" for lane in race.lanes if lane.stage)
        self._stage.setText(next(stages, ""))
        if finished:
            self._timer.stop()
            self._enable()
            if job.error:
                show_failure(self, job.error)

    def _show_standings(self) -> None:
        def best(lane: Lane) -> tuple[float, float]:
            return lane.costs[-1] if lane.costs else (math.nan, math.nan)

        def figure(pattern: str) -> Callable[[float], str]:
            return lambda value: "" if math.isnan(value) else pattern.format(value)

        columns = [
            Column(
                self.tr("Method"),
                lambda lane: method_title(lane.method),
                characters=25,
                swatch=lambda lane: method_colour(lane.method),
            ),
            Column(self.tr("Cost"), lambda lane: best(lane)[1], figure("{:.10g}"), 8),
            Column(self.tr("Found after"), lambda lane: best(lane)[0], figure("{:.2f} s"), 8),
            Column(self.tr("Result"), self._verdict, characters=0),
        ]
        self.standings.fill(columns, self.race.lanes if self.race else [])

    def _verdict(self, lane: Lane) -> str:
        assert self.race
        if lane.solved is None:
            return lane.problem
        if lane.costs[-1][1] <= self.race.lower_bound:
            return self.tr("Optimal")
        return self.tr("Best") if lane is self.race.winner else ""

    def _open_winner(self) -> None:
        if self.race and self.race.winner:
            self.open_requested.emit(self.race.winner.solved)
