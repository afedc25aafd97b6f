"""Finds a street, an address, a meter or a route as its name is typed."""

from concurrent.futures import Future, ThreadPoolExecutor

from PySide6.QtCore import QModelIndex, QStringListModel, Qt, QTimer, Signal
from PySide6.QtWidgets import QCompleter, QLineEdit

from meterroute.gui.state.context import Context
from meterroute.gui.widgets.theme import icon
from meterroute.planning.locating.finding import Found, find

TYPING_PAUSE_MILLISECONDS = 200


class SearchBox(QLineEdit):
    found = Signal(object)  # the Found that the planner chose
    _answered = Signal(object)  # the Future

    def __init__(self, context: Context) -> None:
        super().__init__(clearButtonEnabled=True)
        self.setMinimumWidth(240)
        self.setMaximumWidth(340)
        self._context = context
        self.setPlaceholderText(self.tr("Find a street, meter or reader"))
        self.addAction(icon("magnify", "muted"), QLineEdit.ActionPosition.LeadingPosition)
        self.matches: list[Found] = []
        self._worker = ThreadPoolExecutor(1, "search")
        self._latest: Future[list[Found]] | None = None
        self._take_first = False
        self._labels = QStringListModel(self)
        self._completer = QCompleter(self._labels, self, maxVisibleItems=12)
        self._completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._completer.setWidget(self)
        self._completer.activated[QModelIndex].connect(lambda index: self._choose(index.row()))  # type: ignore[index]
        self._pause = QTimer(self, singleShot=True, interval=TYPING_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(lambda: self._search(False))
        self.textEdited.connect(lambda: self._pause.start())
        self.returnPressed.connect(lambda: self._search(True))
        self._answered.connect(self._offer, Qt.ConnectionType.QueuedConnection)
        context.document.opened.connect(self._forget)

    def _forget(self) -> None:
        self._latest = None
        self.clear()

    def _search(self, take_first: bool) -> None:
        self._pause.stop()
        self._take_first = take_first
        self._latest = self._worker.submit(find, self._context.document.district, self.text())
        self._latest.add_done_callback(self._answered.emit)

    def _offer(self, answer: "Future[list[Found]]") -> None:
        if answer is not self._latest:
            return
        self.matches = answer.result()
        self._labels.setStringList([each.label for each in self.matches])
        if self.matches and not self._take_first:
            self._completer.complete()
            return
        if popup := self._completer.popup():
            popup.hide()
        if self.matches:
            self._choose(0)
        elif self.text().strip():
            self._context.hint(self.tr("Nothing matches “{text}”.").format(text=self.text()))

    def _choose(self, position: int) -> None:
        self._latest = None
        self.setText(self.matches[position].label)
        self.found.emit(self.matches[position])
