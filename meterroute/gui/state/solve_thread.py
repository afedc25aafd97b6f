"""One solve, off the window's thread."""

import threading

from PySide6.QtCore import QThread

from meterroute.gui.state.context import ready_to_show
from meterroute.model import District, Plan
from meterroute.planning.solving.options import SolveOptions, SolveUpdate


class SolveThread(QThread):
    """The window collects updates at its own pace, so that a fast search cannot flood it."""

    def __init__(self, district: District, options: SolveOptions) -> None:
        super().__init__()
        self.district, self.options = district, options
        self.result: District | None = None
        self.error: BaseException | None = None
        self.best: Plan | None = None
        self._updates: list[SolveUpdate] = []
        self._lock = threading.Lock()
        self._stop = threading.Event()

    def stop(self) -> None:
        self._stop.set()

    def take_updates(self) -> list[SolveUpdate]:
        with self._lock:
            updates, self._updates = self._updates, []
        return updates

    def run(self) -> None:
        try:
            from meterroute.planning.solving.solve import solve

            self.result = ready_to_show(solve(self.district, self.options, self._note, self._stop.is_set))
        except BaseException as error:
            self.error = error

    def _note(self, update: SolveUpdate) -> None:
        with self._lock:
            self._updates.append(update._replace(plan=None))
            self.best = update.plan or self.best
