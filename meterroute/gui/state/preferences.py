"""What the window remembers from one day to the next."""

import os
from pathlib import Path

import platformdirs
from PySide6.QtCore import QByteArray, QLocale, QObject, QSettings, Signal

RECENT_FILES = 8


def state_folder() -> Path:
    """Settings, the log and recovery copies. `METERROUTE_STATE` moves it."""
    return Path(os.environ.get("METERROUTE_STATE") or platformdirs.user_state_dir("meterroute", False))


class Preferences(QObject):
    """`changed` announces the settings that alter what is on screen: units, theme and map layers."""

    changed = Signal()
    recent_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._settings = QSettings(str(state_folder() / "settings.ini"), QSettings.Format.IniFormat)

    def text(self, key: str, default: str = "") -> str:
        return str(self._settings.value(key, default))

    def remember(self, key: str, value: str | list[str] | QByteArray) -> None:
        self._settings.setValue(key, value)
        self._settings.sync()

    def choose(self, key: str, value: str) -> None:
        self.remember(key, value)
        self.changed.emit()

    def layout(self, key: str) -> QByteArray:
        value = self._settings.value(key)
        return value if isinstance(value, QByteArray) else QByteArray()

    @property
    def miles(self) -> bool:
        return self.text("units", "miles" if _in_united_states() else "km") == "miles"

    @property
    def paper(self) -> str:
        return self.text("paper", "letter" if _in_united_states() else "a4")

    @property
    def recent_files(self) -> list[Path]:
        stored = self._settings.value("recent") or []
        return [Path(name) for name in (stored if isinstance(stored, list) else [str(stored)])]

    def add_recent_file(self, path: Path) -> None:
        paths = [path, *(other for other in self.recent_files if other != path)]
        self.remember("recent", [str(each) for each in paths[:RECENT_FILES]])
        self.recent_changed.emit()


def _in_united_states() -> bool:
    return QLocale.system().measurementSystem() == QLocale.MeasurementSystem.ImperialUSSystem
