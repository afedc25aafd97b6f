"""Notices when another program changes the open file."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, Signal

from meterroute.store.stamp import stamp_of


class DiskWatch(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._path: Path | None = None
        self._paused = False
        self._known = self._announced = stamp_of(None)
        # The folder too: a save that renames a new file into place ends the watch on the old one.
        self._watcher = QFileSystemWatcher(self)
        self._watcher.fileChanged.connect(self.check)
        self._watcher.directoryChanged.connect(self.check)

    def watch(self, path: Path | None, known: bool = True) -> None:
        """Take the file as it is now for the one in the window; or, if not `known`, for a different one."""
        if watched := self._watcher.files() + self._watcher.directories():
            self._watcher.removePaths(watched)
        self._path = path
        self._announced = stamp_of(path)
        self._known = self._announced if known else None
        if path:
            self._watcher.addPaths([str(path), str(path.parent)])

    def differs(self, path: Path) -> bool:
        """Whether saving to `path` would overwrite someone else's changes to the open file."""
        return path == self._path and stamp_of(path) not in (self._known, None)

    @contextmanager
    def paused(self) -> Iterator[None]:
        """For the window's own save."""
        self._paused = True
        try:
            yield
        finally:
            self._paused = False

    def check(self) -> None:
        stamp = stamp_of(self._path)
        if not self._paused and stamp not in (self._announced, None):
            self._announced = stamp
            self.changed.emit()
