"""The one plain control of a solve, and the solver's parameters folded away under it."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSlider, QWidget

from meterroute.gui.widgets.controls import choice, column, folded, form, group, label, row, whole_number
from meterroute.gui.widgets.method_titles import method_title
from meterroute.model import District
from meterroute.planning.solving.options import DEFAULT_TIDINESS, SolveOptions, default_seconds
from meterroute.solver.methods import METHODS

NOTCHES = 10


class SolveSettings(QWidget):
    """The widget is the tidiness control. `advanced` is laid out apart from it."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.tidiness = QSlider(Qt.Orientation.Horizontal)
        self.tidiness.setMaximum(NOTCHES)
        self.tidiness.setPageStep(1)
        self.tidiness.setValue(round(DEFAULT_TIDINESS * NOTCHES))
        self.tidiness.setAccessibleName(self.tr("Tidiness"))
        self.tidiness.setToolTip(
            self.tr("Tidy routes keep to their own area and take equally long, for a little more time")
        )
        self._least = label(self.tr("Least walking"), wrap=False)
        ends = self._least, None, label(self.tr("Tidiest"), wrap=False)
        self.setLayout(column(row(*ends), self.tidiness, spacing=0))
        self.seconds = whole_number(0, 86_400, 0, "s")
        self.seconds.setSpecialValueText(self.tr("Automatic"))
        self.method = choice((f"{method_title(name)} ({name})", name) for name in METHODS)
        self.method.setToolTip(
            self.tr("The first is the one to plan with. The others come from research papers.")
        )
        self.method.view().setMinimumWidth(self.method.view().sizeHintForColumn(0))
        self.seed = whole_number(0, 999_999, 1)
        self.seed.setToolTip(self.tr("Another seed leads the search to another plan"))
        self.threads = whole_number(0, 256, 0)
        self.threads.setSpecialValueText(self.tr("Automatic"))
        fields = form(
            (self.tr("Time limit"), self.seconds),
            (self.tr("Method"), self.method),
            (self.tr("Seed"), self.seed),
            (self.tr("Threads"), self.threads),
        )
        self.advanced = folded(self.tr("Advanced"), group(fields))
        self.seconds.valueChanged.connect(self.changed)
        self.method.currentIndexChanged.connect(self.changed)

    def name_the_travel(self, district: District) -> None:
        self._least.setText(self.tr("Least driving") if district.rules.drives else self.tr("Least walking"))

    def tidies(self, district: District) -> bool:
        return district.rules.has_map and METHODS[self.method.currentData()].planning

    def limit_seconds(self, district: District) -> float:
        return self.seconds.value() or default_seconds(district)

    def start_from(self, district: District) -> None:
        tidiness = district.plan.tidiness if district.plan and district.rules.has_map else DEFAULT_TIDINESS
        self.tidiness.setValue(round(tidiness * NOTCHES))
        self.method.setCurrentIndex(0)

    def options(self, district: District, replan: bool = False) -> SolveOptions:
        return SolveOptions(
            method=self.method.currentData(),
            time_limit_seconds=self.limit_seconds(district),
            seed=self.seed.value(),
            threads=self.threads.value() or None,
            tidiness=self.tidiness.value() / NOTCHES if self.tidies(district) else 0,
            replan=replan,
        )
