"""What the five steps' panels have in common."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from meterroute.gui.state.context import Context
from meterroute.gui.widgets.controls import Part, column, label


class Panel(QWidget):
    """A subclass lays itself out with `arrange`, and ends each `refresh` with `report`."""

    reported = Signal(str, bool, bool)

    def __init__(self, context: Context, title: str) -> None:
        super().__init__()
        self.context, self.document, self.title = context, context.document, title
        self.done = False
        self.foot: QWidget | None = None  # stays in view below the panel, however long that is
        context.follow(self.refresh)

    def arrange(self, heading: str, *parts: Part) -> None:
        self.setLayout(column(label(heading, "heading"), *parts, None, margin=12))

    def refresh(self) -> None:
        raise NotImplementedError

    def report(self, summary: str, done: bool, alert: bool = False) -> None:
        """Sets the step's line in the bar, and its tick or, with `alert`, its warning."""
        self.done = done
        self.reported.emit(summary, done, alert)

    @property
    def may_go_on(self) -> bool:
        """Whether the next step, and not a button of this one, is the thing to do."""
        return self.done

    @property
    def may_be_left(self) -> bool:
        """Whether the next step has anything to work on."""
        return True
