"""Drives the real window as a planner does. Modal dialogs are answered in the order expected."""

from PySide6.QtCore import QEvent, QPoint, Qt, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel, QMessageBox, QPushButton

from meterroute.gui.shell.window import MainWindow
from meterroute.gui.state.jobs import ProgressDialog
from meterroute.gui.state.preferences import Preferences

COMPILING_MILLISECONDS = 600_000


class Planner:
    def __init__(self, qtbot, monkeypatch):
        self.qtbot = qtbot
        self.told = []  # the text of each message box
        self.files = []  # what the next file dialogs return
        self._answers = []
        self._answering = []
        self._faults = []
        for name in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, name, lambda *_: (str(self.files.pop(0)), ""))
        preferences = Preferences()
        preferences.remember("units", "km")
        self.window = MainWindow(preferences)
        self.window.show()
        self.document = self.window.document
        self._timer = QTimer(interval=5)
        self._timer.timeout.connect(lambda: QTimer.singleShot(0, self._answer))
        self._timer.start()

    @property
    def work(self):
        return self.window.workspace

    @property
    def district(self):
        return self.document.district

    def open(self, district, path=None):
        self.window.opening.about_to_open.emit()
        self.document.open(district, path)
        self.qtbot.waitUntil(lambda: self.work.crew.gauge.workload is not None)

    def expect(self, *answers):
        """Each is the text of a message box's button, or a function that fills in a dialog and closes it."""
        self._answers.extend(answers)

    def press(self, text, within=None):
        buttons = (within or self.window).findChildren(QPushButton)
        found = [each for each in buttons if each.text().replace("&", "") == text and each.isVisible()]
        assert found, f"no button {text!r} among {[each.text() for each in buttons if each.isVisible()]}"
        assert found[0].isEnabled(), f"{text!r} is disabled"
        found[0].click()

    def go_to(self, step):
        self.work.steps.buttons[step - 1].click()

    def click_map(self, x, y):
        widget = self.work.pane.map
        QApplication.processEvents()
        widget.zoom_to_point((x, y))
        middle = QPoint(widget.width() // 2, widget.height() // 2)
        self.qtbot.mouseClick(widget, Qt.MouseButton.LeftButton, pos=middle)

    def solve(self, action=None):
        self.work.solving.settings.seconds.setValue(1)
        (action or self.work.solving.start).trigger()
        self.wait_for_solve()

    def wait_for_solve(self):
        self.qtbot.waitUntil(lambda: not self.document.busy, timeout=COMPILING_MILLISECONDS)

    def sees(self, text):
        QApplication.processEvents()
        labels = [each.text() for each in self.window.findChildren(QLabel) if each.isVisible()]
        return any(text in each.replace("\N{NO-BREAK SPACE}", " ") for each in labels)

    def leave(self):
        unanswered, self._answers = self._answers, []
        if self.work:
            self.work.solving.finish_now()
        self.document.history.setClean()
        self.window.close()
        self._timer.stop()
        self.window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if self._faults:
            raise self._faults[0]
        assert not unanswered

    def _answer(self):
        dialog = QApplication.activeModalWidget()
        if dialog is None or isinstance(dialog, ProgressDialog) or dialog in self._answering:
            return
        self._answering.append(dialog)
        try:
            if isinstance(dialog, QMessageBox):
                self.told.append(dialog.text())
            assert self._answers, f"unexpected dialog {dialog.windowTitle()!r}: {self.told[-1:]}"
            answer = self._answers.pop(0)
            self.press(answer, dialog) if isinstance(answer, str) else answer(dialog)
            assert not dialog.isVisible(), f"the dialog stayed open: {dialog.problem.text()}"
        except Exception as fault:
            self._faults.append(fault)
            dialog.done(0)
        finally:
            self._answering.remove(dialog)


def cells(table):
    model = table.model()
    return [
        [
            model.index(row, column).data().replace("\N{NO-BREAK SPACE}", " ")
            for column in range(model.columnCount())
        ]
        for row in range(model.rowCount())
    ]


def choosing(text, verb):
    """An answer to a list dialog."""

    def answer(dialog):
        dialog.filter.setText(text)
        assert dialog.ok.text() == verb
        dialog.ok.click()

    return answer
