"""Light and dark colours, and icons that follow them."""

from string import Template

import qtawesome
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from meterroute.folders import RESOURCES

LIGHT = {
    "window": "#f4f6f8",
    "base": "#ffffff",
    "stripe": "#f7f9fb",
    "line": "#cfd6de",
    "text": "#1c2530",
    "muted": "#566372",
    "disabled": "#9aa4b0",
    "accent": "#1565c0",
    "on_accent": "#ffffff",
    "tint": "#e1edfb",
    "good": "#1b7440",
    "good_tint": "#e2f4e8",
    "warning": "#9a4a00",
    "warning_tint": "#fff1d6",
}
DARK = {
    "window": "#22272e",
    "base": "#2c323b",
    "stripe": "#303741",
    "line": "#49535f",
    "text": "#e7ebf0",
    "muted": "#a9b4c1",
    "disabled": "#707b88",
    "accent": "#6cb2ff",
    "on_accent": "#0c1b2d",
    "tint": "#293f59",
    "good": "#72d69a",
    "good_tint": "#223d2e",
    "warning": "#ffc470",
    "warning_tint": "#4a3a1c",
}
_Role = QPalette.ColorRole
_PALETTE = {
    "window": [_Role.Window],
    "base": [_Role.Base, _Role.Button, _Role.ToolTipBase],
    "stripe": [_Role.AlternateBase],
    "text": [_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText],
    "muted": [_Role.PlaceholderText],
    "accent": [_Role.Highlight, _Role.Link],
    "on_accent": [_Role.HighlightedText],
}

# Icons keep these very objects, so changing them in place recolours every icon.
_colours = {name: QColor(value) for name, value in LIGHT.items()}


def colour(name: str) -> QColor:
    return _colours[name]


def is_dark() -> bool:
    return _colours["window"] == QColor(DARK["window"])


def icon(name: str, ink: str = "text") -> QIcon:
    """A Material Design icon in one of the theme's colours."""
    return qtawesome.icon(f"mdi6.{name}", color=colour(ink), color_disabled=colour("disabled"))


def app_icon() -> QIcon:
    return QIcon(str(RESOURCES / "icon.svg"))


def apply_theme(choice: str) -> None:
    """`choice` is "light" or "dark"; anything else follows the system."""
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    system_is_dark = app.styleHints().colorScheme() == Qt.ColorScheme.Dark
    values = DARK if choice == "dark" or (choice != "light" and system_is_dark) else LIGHT
    sheet = Template((RESOURCES / "style.qss").read_text(encoding="utf-8")).substitute(values)
    if sheet == app.styleSheet():
        return
    if not app.styleSheet():
        app.setStyle("Fusion")
    palette = QPalette(QColor(values["base"]), QColor(values["window"]))
    for name, value in values.items():
        _colours[name].setRgb(QColor(value).rgb())
        for role in _PALETTE.get(name, []):
            palette.setColor(role, colour(name))
    for role in _PALETTE["text"]:
        palette.setColor(QPalette.ColorGroup.Disabled, role, colour("disabled"))
    app.setStyleSheet("")  # replacing a sheet restyles each widget once for every ancestor
    app.setPalette(palette)
    app.setStyleSheet(sheet)
