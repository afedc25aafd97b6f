"""File dialogs that start in the folder last used for the same purpose."""

import re
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from meterroute.gui.state.preferences import Preferences
from meterroute.gui.widgets.messages import ask
from meterroute.language import tr


def file_filter(description: str, *suffixes: str) -> str:
    return f"{description} ({' '.join('*' + suffix for suffix in suffixes)})"


def choose_file(
    parent: QWidget, preferences: Preferences, purpose: str, title: str, *filters: str
) -> Path | None:
    kinds = ";;".join([*filters, file_filter(tr("All files"), "")])
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_folder(preferences, purpose)), kinds)
    return _remember(preferences, purpose, Path(name)) if name else None


def choose_target(
    parent: QWidget, preferences: Preferences, purpose: str, title: str, name: str, kinds: dict[str, str]
) -> Path | None:
    """A file to write. `kinds` describes each suffix allowed; `name` is the suggestion, without one."""
    filters = {file_filter(description, suffix): suffix for suffix, description in kinds.items()}
    first = next(iter(kinds))
    suggestion = _folder(preferences, purpose) / (_file_name(name) + first)
    typed, chosen = QFileDialog.getSaveFileName(parent, title, str(suggestion), ";;".join(filters))
    if not typed:
        return None
    path = Path(typed)
    if path.suffix.lower() not in kinds:
        # The file dialog has asked only about the name as it was typed.
        path = path.with_name(path.name + filters.get(chosen, first))
        question = tr("{name} already exists. Replace it?").format(name=path.name)
        if path.exists() and ask(parent, question, tr("Replace"), risky=True) is None:
            return None
    return _remember(preferences, purpose, path)


def _folder(preferences: Preferences, purpose: str) -> Path:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    names = preferences.text(f"folders/{purpose}"), preferences.text("folders/last"), documents
    return next((Path(name) for name in names if name and Path(name).is_dir()), Path.home())


def _remember(preferences: Preferences, purpose: str, path: Path) -> Path:
    for key in (purpose, "last"):
        preferences.remember(f"folders/{key}", str(path.parent))
    return path


def _file_name(text: str) -> str:
    return " ".join(re.sub(r"[^\w-]", " ", text).split())[:80] or "_"
