"""Saves the district, and sees that no work is lost."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QKeySequence

from meterroute.gui.state.autosave import Autosave
from meterroute.gui.state.context import Context
from meterroute.gui.state.disk_watch import DiskWatch
from meterroute.gui.state.jobs import run_job
from meterroute.gui.widgets.choosers import choose_target
from meterroute.gui.widgets.controls import action
from meterroute.gui.widgets.messages import ask
from meterroute.progress import Progress


class Saving(QObject):
    saved = Signal()
    reload_requested = Signal(object)  # the path

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context, self._document = context, context.document
        self.autosave = Autosave(self._document)
        self.disk = DiskWatch(self)
        keys = QKeySequence.StandardKey
        self.save = action(self, self.tr("&Save"), self._save, "", keys.Save, "content-save-outline")
        self.save_as = action(self, self.tr("Save &as…"), self._save_as, keys="Ctrl+Shift+S")
        self.disk.changed.connect(self._tell_of_change)
        self.autosave.failed.connect(self._tell_of_no_copy)
        self._document.opened.connect(lambda: self.disk.watch(self._document.path))
        context.follow(self._enable)
        self._enable()

    def may_discard(self) -> bool:
        """Whether the open district may go. Asks first if it has changes."""
        if not self._document.modified:
            return True
        question = self.tr("Save the changes to {name}?").format(name=self._document.title)
        answer = ask(self._context.window, question, self.tr("Save"), self.tr("Discard the changes"))
        return answer == 1 or (answer == 0 and self._save())

    def _enable(self) -> None:
        for each in (self.save, self.save_as):
            each.setEnabled(self._document.is_open)

    def _save(self) -> bool:
        path = self._document.path
        if path is None:
            return self._save_as()
        if not self.disk.differs(path):
            return self._write(path)
        question = self.tr(
            "{name} has changed on disk since you opened it. Saving would replace those changes."
        )
        answers = self.tr("Save under another name…"), self.tr("Replace it")
        answer = ask(self._context.window, question.format(name=path.name), *answers)
        return self._save_as() if answer == 0 else answer == 1 and self._write(path)

    def _save_as(self) -> bool:
        document, kinds = self._document, {".mroute": self.tr("Districts")}
        name = document.path.stem if document.path else document.district.name
        window, preferences = self._context.window, self._context.preferences
        path = choose_target(window, preferences, "districts", self.tr("Save the district"), name, kinds)
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        document = self._document
        district, to_save = document.district, document.to_save

        def write(progress: Progress) -> Path:
            from meterroute.store.mroute import save_district

            save_district(to_save, path)
            return path

        title = self.tr("Saving {name}").format(name=path.name)
        with self.disk.paused():
            if run_job(self._context.window, title, write, writes=True) is None:
                return False
            self.disk.watch(path)
        document.path = path
        if document.district is district:  # a solve may have ended meanwhile
            document.history.setClean()
        self._context.notices.withdraw("disk")
        self._context.preferences.add_recent_file(path)
        self._context.hint(self.tr("Saved {name}.").format(name=path))
        self.saved.emit()
        return True

    def _tell_of_change(self) -> None:
        if path := self._document.path:
            text = self.tr("{name} has been changed on disk by another program.").format(name=path.name)
            reload = self.tr("Reload"), lambda: self.reload_requested.emit(path)
            self._context.notices.post("disk", text, reload, alert=True)

    def _tell_of_no_copy(self, cause: str) -> None:
        text = self.tr("No recovery copy could be kept, so save your work soon. {cause}")
        self._context.notices.post("autosave", text.format(cause=cause), alert=True)
