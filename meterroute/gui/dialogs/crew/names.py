"""The readers' names."""

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.widgets.controls import label
from meterroute.language import tr
from meterroute.limits import MAX_READERS
from meterroute.model import District


class NamesDialog(Dialog):
    def __init__(self, parent: QWidget, district: District) -> None:
        super().__init__(parent, tr("Readers' names"))
        self._before = district.crew.names if district.plan else ()
        self.text = QPlainTextEdit("\n".join(district.crew.names), tabChangesFocus=True)
        about = self.tr(
            "One name on each line, from reader 1 down. You can paste a column from a spreadsheet."
        )
        self.arrange(label(about), self.text)
        self.text.textChanged.connect(self._warn_of_shifted_names)

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(line.strip() for line in self.text.toPlainText().rstrip().splitlines()[:MAX_READERS])

    def _warn_of_shifted_names(self) -> None:
        names, before = self.names, self._before
        shifted = [
            name
            for at, name in enumerate(names)
            if name and name in before and before[at : at + 1] != (name,)
        ]
        text = self.tr(
            "A route goes with its line, so {name} would get another reader's route. "
            "For someone who is ill or on leave, keep the name and use Who is away."
        )
        self.complain(text.format(name=shifted[0]) if shifted else "")
