"""The dialogs that correct the map: a new street, a street's name, and its one-way rule."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCompleter, QLineEdit, QRadioButton, QWidget

from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.state.context import ready_to_show
from meterroute.gui.state.jobs import run_job
from meterroute.gui.widgets.controls import choice, form, label, plain_caption
from meterroute.language import tr
from meterroute.model import District, Point
from meterroute.planning.edits.drawn import LONGEST_NAME, add_street, leading_street
from meterroute.planning.edits.reshaping.new_street import TOUCH_METRES
from meterroute.planning.itinerary.turns import start_text


class NewStreetDialog(Dialog):
    """`points` are snapped already."""

    def __init__(self, parent: QWidget, district: District, points: Sequence[Point]) -> None:
        super().__init__(parent, tr("New street"), tr("Add"))
        self._before, self._points = district, points
        self.district: District | None = None
        self.name = _name_field(district, "")
        self.name.setPlaceholderText(self.tr("As the meter list has it, if it has a name"))
        self.kind = choice(
            [
                (self.tr("A street"), "street"),
                (self.tr("A one-way street, in the direction drawn"), "one way"),
                (self.tr("A footpath, closed to vehicles"), "footpath"),
            ]
        )
        self.arrange(form((self.tr("Name"), self.name), (self.tr("Kind"), self.kind)), width=440)

    def finish(self) -> bool:
        name, kind = self.name.text(), self.kind.currentData()

        def add() -> District:
            return add_street(
                self._before,
                self._points,
                name,
                footpath=kind == "footpath",
                one_way=kind == "one way",
                snap_metres=TOUCH_METRES,
            )

        self.district = run_job(self, self.windowTitle(), lambda progress: ready_to_show(add()))
        return self.district is not None


class StreetNameDialog(Dialog):
    def __init__(self, parent: QWidget, district: District, ids: Collection[int]) -> None:
        super().__init__(parent, tr("Rename the street"), tr("Rename"))
        self.name = _name_field(district, district.streets[min(ids)].name)
        about = self.tr("The selected segments take this name. Addresses with the old name still match.")
        self.arrange(label(about), form((self.tr("Name"), self.name)))


class OneWayDialog(Dialog):
    def __init__(self, parent: QWidget, district: District, ids: Collection[int]) -> None:
        super().__init__(parent, tr("One-way rule"))
        street, one_way = leading_street(district, ids), self.tr("One way: {heading}")
        self.choices = {
            "both": QRadioButton(self.tr("Both ways")),
            "forward": QRadioButton(_caption(one_way, start_text(street, True))),
            "backward": QRadioButton(_caption(one_way, start_text(street, False))),
        }
        self.choices["forward" if street.one_way else "both"].setChecked(True)
        about = self.tr("Which way may vehicles go? Readers on foot go either way.")
        self.arrange(label(about), *self.choices.values())

    @property
    def direction(self) -> str:
        return next(name for name, each in self.choices.items() if each.isChecked())


def _caption(template: str, heading: str) -> str:
    return plain_caption(template.format(heading=heading[:1].lower() + heading[1:]))


def _name_field(district: District, name: str) -> QLineEdit:
    """It suggests the names on the map, and those of the unmatched meters' streets."""
    field = QLineEdit(name, maxLength=LONGEST_NAME)
    field.selectAll()
    names = {segment.name for segment in district.streets}
    names |= {meter.street for meter in district.meters if meter.placement is None}
    completer = QCompleter(sorted(names - {""}, key=str.casefold), field)
    completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
    completer.setFilterMode(Qt.MatchFlag.MatchContains)
    field.setCompleter(completer)
    return field
