"""Keeps a copy of unsaved work, so that a crash loses at most a few seconds of it."""

import contextlib
import json
import uuid
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from meterroute.errors import MeterrouteError
from meterroute.gui.shell.failures import log_failure
from meterroute.gui.state.document import Document
from meterroute.gui.state.preferences import state_folder

if TYPE_CHECKING:
    from meterroute.model import District

DELAY_MILLISECONDS = 10_000


class Recovery(NamedTuple):
    """A copy left by a window that did not close."""

    copy: Path
    name: str
    original: Path | None
    saved_at: datetime


def recoveries() -> list[Recovery]:
    """The newest first. A copy whose window is still running is not among them."""
    found = []
    for copy in _folder().glob("*.mroute"):
        lock = _lock(copy)
        if not lock.tryLock(0):
            continue
        lock.unlock()
        try:
            note = json.loads(copy.with_suffix(".json").read_text(encoding="utf-8"))
            name, original = str(note["name"]), Path(note["path"]) if note["path"] else None
        except (OSError, ValueError, KeyError, TypeError):
            name, original = copy.name, None
        found.append(Recovery(copy, name, original, datetime.fromtimestamp(copy.stat().st_mtime)))
    return sorted(found, key=lambda each: each.saved_at, reverse=True)


def discard(copy: Path) -> None:
    for path in (copy, copy.with_suffix(".json")):
        with contextlib.suppress(OSError):
            path.unlink()


class Autosave(QObject):
    failed = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._copy = _folder() / f"{uuid.uuid4().hex}.mroute"
        self._lock = _lock(self._copy)
        self._writer = ThreadPoolExecutor(1, "autosave")  # one thread keeps writes and deletions in order
        self._closed = False
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MILLISECONDS)
        self._timer.timeout.connect(self.save_now)
        document.changed.connect(self._schedule)
        document.history.cleanChanged.connect(self._follow_saves)

    def save_now(self, replaces: Path | None = None) -> None:
        """`replaces` is a recovered copy, which is deleted once this window's own is written."""
        document = self._document
        if document.modified and not self._closed:
            self._writer.submit(self._write, document.to_save, document.path, replaces)

    def wait(self) -> None:
        self._writer.submit(int).result()

    def close(self) -> None:
        """The planner has saved or given up the changes, so the copy goes."""
        self._closed = True
        self._writer.shutdown()
        discard(self._copy)
        self._lock.unlock()

    def _schedule(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _follow_saves(self, clean: bool) -> None:
        if clean and not self._closed:
            self._writer.submit(discard, self._copy)

    def _write(self, district: "District", path: Path | None, replaces: Path | None) -> None:
        from meterroute.store.mroute import save_district

        try:
            self._copy.parent.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            save_district(district, self._copy)
            note = json.dumps({"name": district.name, "path": str(path or "")})
            self._copy.with_suffix(".json").write_text(note, encoding="utf-8")
        except (MeterrouteError, OSError) as error:
            self.failed.emit(str(error))
        except Exception as error:  # or the executor would swallow it
            log_failure(error)
            self.failed.emit("")
        else:
            if replaces:
                discard(replaces)


def _folder() -> Path:
    return state_folder() / "recovery"


def _lock(copy: Path) -> QLockFile:
    lock = QLockFile(str(copy.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only when its process is gone, however old it is
    return lock
