"""The choices that importing a map, downloading one and loading a meter list have in common."""

from PySide6.QtWidgets import QComboBox, QLineEdit

from meterroute.gui.widgets.controls import choice
from meterroute.language import tr


def require_choice() -> QComboBox:
    made = choice(
        [
            (tr("Streets that people live along"), "residential"),
            (tr("Every street and path"), "all"),
            (tr("None: I will mark them myself"), "none"),
        ]
    )
    made.setToolTip(tr("You can change this on the map, and a meter list replaces it"))
    return made


def box_field() -> QLineEdit:
    made = QLineEdit(placeholderText=tr("west, south, east, north"))
    made.setToolTip(tr("In degrees, such as 7.41, 43.72, 7.44, 43.75"))
    return made


def time_units() -> list[tuple[str, str]]:
    return [(tr("seconds"), "seconds"), (tr("minutes"), "minutes"), (tr("hours"), "hours")]


def encoding_choice() -> QComboBox:
    named = {
        "utf-8": "Unicode",
        "utf-16": "Unicode",
        "cp1252": tr("Western"),
        "cp850": tr("Western, DOS"),
        "mac-roman": tr("Western, old Mac"),
        "cp1250": tr("Central European"),
        "cp1257": tr("Baltic"),
        "cp1251": tr("Cyrillic"),
        "cp1253": tr("Greek"),
        "cp1254": tr("Turkish"),
        "cp1255": tr("Hebrew"),
        "cp1256": tr("Arabic"),
        "cp874": tr("Thai"),
        "cp1258": tr("Vietnamese"),
        "gb18030": tr("Simplified Chinese"),
        "cp950": tr("Traditional Chinese"),
        "cp932": tr("Japanese"),
        "cp949": tr("Korean"),
    }
    made = choice([(tr("Automatic"), None), *((f"{text} ({name})", name) for name, text in named.items())])
    made.setMinimumContentsLength(22)
    made.setToolTip(tr("Change it if letters look wrong"))
    return made
