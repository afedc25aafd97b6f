"""Labels, buttons and actions in the window's style. A label made here never reads its text as markup."""

import html
from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import QObject, QSignalBlocker, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMenu,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from meterroute.gui.widgets.theme import icon

Part = QWidget | QLayout | None
"""What a row or a column holds. None is empty space that stretches."""


def label(text: str = "", look: str = "", wrap: bool = True) -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    made.setProperty("look", look)
    return made


def say(target: QLabel, text: str, look: str | None = None) -> None:
    """Show the text, or hide the label if there is none."""
    target.setText(text)
    target.setVisible(bool(text))
    if look is not None:
        set_look(target, look)


def set_look(widget: QWidget, look: str) -> None:
    """Choose among the looks in resources/style.qss."""
    if widget.property("look") != look:
        widget.setProperty("look", look)
        widget.setStyleSheet("/**/" if not widget.styleSheet() else "")  # makes Qt measure it anew


def plain_tip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so a user's text is escaped and always given as markup."""
    return f"<qt>{html.escape(text)}</qt>"


def plain_caption(text: str) -> str:
    """A user's text for a button or a menu, where & would mark a shortcut."""
    return text.replace("&", "&&")


def button(text: str, on_click: Callable[[], object], look: str = "", tip: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setProperty("look", look)
    made.setToolTip(tip)
    made.setAutoDefault(False)
    made.clicked.connect(lambda: on_click())
    return made


def action(
    parent: QObject,
    text: str,
    run: Callable[[], object],
    tip: str = "",
    keys: str | QKeySequence.StandardKey = "",
    picture: str = "",
) -> QAction:
    made = QAction(text, parent)
    if isinstance(keys, str):
        made.setShortcut(QKeySequence(keys))
    else:
        made.setShortcuts(keys)
    if picture:
        made.setIcon(icon(picture))
    shortcut = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    made.setToolTip((tip or plain_name(made)) + (f" ({shortcut})" if shortcut else ""))
    made.setStatusTip(tip)
    made.triggered.connect(lambda: run())
    return made


def plain_name(source: QAction) -> str:
    """With no accelerator and no ellipsis, which older versions of Qt leave on."""
    return source.iconText().removesuffix("…")


def action_button(source: QAction, look: str = "", text: str = "") -> QPushButton:
    """A button that triggers the action, and is enabled when it is."""
    made = button(text or source.text().replace("&", ""), source.trigger, look, source.toolTip())
    if not look:
        made.setIcon(source.icon())
    made.setEnabled(source.isEnabled())
    source.enabledChanged.connect(made.setEnabled)
    return made


def menu_button(text: str, actions: Iterable[QAction]) -> QPushButton:
    made = QPushButton(text)
    menu = QMenu(made, toolTipsVisible=True)
    menu.addActions(list(actions))
    made.setMenu(menu)
    return made


def choice(options: Iterable[tuple[str, Any]], current: Any = None) -> QComboBox:
    """A drop-down list of (text, value). A long text does not widen it."""
    made = QComboBox()
    made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    made.setMinimumContentsLength(10)
    for text, value in options:
        made.addItem(text, value)
    made.setCurrentIndex(max(0, made.findData(current)))
    return made


class _WholeNumber(QSpinBox):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Qt would refuse a digit typed into words such as "Automatic".
        if event.text().isdigit() and self.text() == self.specialValueText():
            self.selectAll()
        super().keyPressEvent(event)


def whole_number(lowest: int, highest: int, value: int, suffix: str = "") -> QSpinBox:
    made = _WholeNumber(minimum=lowest, maximum=highest, suffix=f" {suffix}" if suffix else "")
    made.setValue(value)
    return made


def decimal(lowest: float, highest: float, value: float, suffix: str = "", places: int = 1) -> QDoubleSpinBox:
    made = QDoubleSpinBox(suffix=f" {suffix}" if suffix else "")
    made.setDecimals(places)
    made.setRange(lowest, highest)
    made.setValue(value)
    return made


def show_value(box: QSpinBox | QDoubleSpinBox, value: float, suffix: str = "") -> None:
    """Without a signal, and without rewriting a number that is being typed."""
    with QSignalBlocker(box):
        if suffix and box.suffix() != f" {suffix}":
            box.setSuffix(f" {suffix}")
        if abs(box.value() - value) < 1e-6:
            return
        if isinstance(box, QSpinBox):
            box.setValue(round(value))
        else:
            box.setValue(value)


def row(*parts: Part, margin: int = 0, spacing: int = 6) -> QHBoxLayout:
    made = QHBoxLayout()
    _fill(made, parts, margin, spacing)
    return made


def column(*parts: Part, margin: int = 0, spacing: int = 6) -> QVBoxLayout:
    made = QVBoxLayout()
    _fill(made, parts, margin, spacing)
    return made


def form(*fields: tuple[str, QWidget | QLayout]) -> QFormLayout:
    made = QFormLayout()
    made.setContentsMargins(0, 0, 0, 0)
    made.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for caption, field in fields:
        made.addRow(caption, field)
    return made


def group(layout: QLayout) -> QWidget:
    """Parts that are shown, hidden or disabled together."""
    made = QWidget()
    made.setLayout(layout)
    return made


def folded(title: str, content: QWidget, is_open: bool = False) -> QWidget:
    """A section that stays out of the way until its title is clicked."""

    def unfold() -> None:
        content.setVisible(content.isHidden())
        opener.setIcon(icon("chevron-right" if content.isHidden() else "chevron-down", "accent"))

    opener = button(title, unfold, "link")
    opener.setIcon(icon("chevron-down" if is_open else "chevron-right", "accent"))
    section = group(column(opener, content))
    content.setVisible(is_open)
    return section


def _fill(layout: QHBoxLayout | QVBoxLayout, parts: Iterable[Part], margin: int, spacing: int) -> None:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
